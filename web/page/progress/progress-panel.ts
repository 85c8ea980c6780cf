/** Shows progress on a page: beside each exercise and lesson, and in the panel that saves and loads it. */

import type { Catalogue } from "../../i18n/catalogue.ts";
import { download } from "../../io/download.ts";
import { onClick } from "../controls/clicks.ts";
import {
  mostProgressBytes,
  progressInFile,
  progressText,
  type Tally,
  tallyOf,
  withAnswer,
} from "./progress.ts";
import type { ProgressStore } from "./progress-store.ts";

type Keeping = "kept" | "notKept" | "reported" | "notReported";

const inPanel = (selector: string): HTMLElement | null =>
  document.querySelector(`.progress${selector}`);
const words = (): Catalogue["progress"] => JSON.parse(inPanel("")?.dataset.words ?? "{}");
const keysOf = (counter: HTMLElement | null): string[] =>
  counter?.dataset.counts?.split(" ").filter(Boolean) ?? [];

export class ProgressPanel {
  private onPlatform: Keeping | undefined;

  constructor(
    private readonly store: ProgressStore,
    private readonly changed: () => void,
  ) {
    document.addEventListener("krylov-answer", ({ target, detail }) => {
      store.add(withAnswer(store.read(), (target as HTMLElement).dataset.key ?? "", detail.right));
      this.show();
      changed();
    });
    document.addEventListener("change", ({ target }) => {
      if (target === inPanel(" input")) void this.load(target as HTMLInputElement);
    });
    onClick(".progress .load", () => inPanel(" input")?.click());
    onClick(".progress .save", () =>
      download(words().fileName, progressText(store.read()), "application/json"),
    );
    for (const type of ["storage", "pageshow"]) addEventListener(type, () => this.show());
  }

  /** Of the exercises that the panel counts. */
  tally(): Tally {
    return tallyOf(this.store.read(), keysOf(inPanel(" [data-counts]")));
  }

  show(onPlatform = this.onPlatform): void {
    this.onPlatform = onPlatform;
    if (!inPanel("")) return;
    const [progress, said] = [this.store.read(), words()];
    for (const counter of document.querySelectorAll<HTMLElement>("[data-counts]")) {
      const { solved, total } = tallyOf(progress, keysOf(counter));
      const template = counter.closest(".progress") ? said.count : said.short;
      counter.textContent = template
        .replace("{solved}", String(solved))
        .replace("{total}", String(total));
      counter.dataset.done = solved === 0 ? "none" : solved < total ? "some" : "all";
    }
    for (const exercise of document.querySelectorAll("krylov-exercise"))
      exercise.classList.toggle(
        "solved",
        progress.get(exercise.dataset.key ?? "")?.solved ?? false,
      );
    const unreported = document.documentElement.dataset.package === "scorm" ? said.noPlatform : "";
    const locally = `${unreported} ${said[this.store.kept ? "kept" : "notKept"]}`.trim();
    inPanel(" .kept")?.replaceChildren(onPlatform ? said[onPlatform] : locally);
    inPanel(" .actions")?.toggleAttribute("hidden", onPlatform === "reported");
  }

  private async load(picker: HTMLInputElement): Promise<void> {
    const file = picker.files?.[0];
    if (!file) return;
    const found =
      file.size > mostProgressBytes
        ? "too-large"
        : await file.arrayBuffer().then(
            (bytes) => progressInFile(new Uint8Array(bytes)),
            () => "damaged" as const,
          );
    if (typeof found === "object") this.store.add(found);
    inPanel(" [role=status]")?.replaceChildren(
      words()[typeof found === "object" ? "loaded" : found],
    );
    // Or picking the same file again would go unnoticed.
    picker.value = "";
    this.show();
    this.changed();
  }
}
