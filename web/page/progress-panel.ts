/** Shows progress on a page: beside each exercise and lesson, and in the panel that saves and loads it. */

import type { Catalogue } from "../i18n/catalogue.ts";
import { download } from "./download.ts";
import { mostProgressBytes, progressInFile, progressText, withAnswer } from "./progress.ts";
import { ProgressStore } from "./progress-store.ts";

export function followProgress(panel: HTMLElement): void {
  const words: Catalogue["progress"] = JSON.parse(panel.dataset.words ?? "{}");
  const store = new ProgressStore();
  const say = (selector: string, text: string): void =>
    panel.querySelector(selector)?.replaceChildren(text);

  function show(): void {
    const progress = store.read();
    for (const counter of document.querySelectorAll<HTMLElement>("[data-counts]")) {
      const keys = counter.dataset.counts?.split(" ").filter(Boolean) ?? [];
      const solved = keys.filter((key) => progress.get(key)?.solved).length;
      const template = panel.contains(counter) ? words.count : words.short;
      counter.textContent = template
        .replace("{solved}", String(solved))
        .replace("{total}", String(keys.length));
      counter.dataset.done = solved === 0 ? "none" : solved < keys.length ? "some" : "all";
    }
    for (const exercise of document.querySelectorAll("krylov-exercise")) {
      exercise.classList.toggle(
        "solved",
        progress.get(exercise.dataset.key ?? "")?.solved ?? false,
      );
    }
    say(".kept", store.kept ? words.kept : words.notKept);
  }

  async function load(file: File): Promise<void> {
    const found =
      file.size > mostProgressBytes
        ? "too-large"
        : progressInFile(new Uint8Array(await file.arrayBuffer()));
    if (typeof found === "object") store.add(found);
    say("[role=status]", typeof found === "object" ? words.loaded : words[found]);
    show();
  }

  document.addEventListener("krylov-answer", ({ target, detail }) => {
    store.add(withAnswer(store.read(), (target as HTMLElement).dataset.key ?? "", detail.right));
    show();
  });
  const picker = panel.querySelector("input");
  picker?.addEventListener("change", async () => {
    if (picker.files?.[0])
      await load(picker.files[0]).catch(() => say("[role=status]", words.damaged));
    // Or picking the same file again would go unnoticed.
    picker.value = "";
  });
  panel.querySelector(".load")?.addEventListener("click", () => picker?.click());
  panel
    .querySelector(".save")
    ?.addEventListener("click", () =>
      download(words.fileName, progressText(store.read()), "application/json"),
    );
  for (const type of ["storage", "pageshow"]) addEventListener(type, show);
  show();
}
