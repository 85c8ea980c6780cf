/** Writes the workbench into the browser's history, so that Reload, Back and Forward lose nothing. */

import { refusal } from "../engine/error.ts";
import { isRecord } from "../engine/fields.ts";
import type { Bench, SourceKind } from "./bench.ts";
import { benchInFragment, fragmentOf, replaced, sizeOf } from "./link.ts";
import { Shelf } from "./shelf.ts";

const entryVersion = 1;
/** Larger inputs go on the shelf, and the history holds their key. */
const mostInEntry = 250_000;
/** Browsers refuse a page that rewrites its history many times a second. */
const pause = 300;

export interface Page {
  bench: Bench;
  /** What was left behind in the other tabs of the system. */
  drafts: Partial<Record<SourceKind, Bench["problem"]>>;
}

export class Journal {
  /** Undefined if the workbench is too large for a link. */
  link: string | undefined;
  private readonly shelf = new Shelf();
  private readonly keys = new WeakMap<object, string>();
  private readonly ownKey = Shelf.newKey();
  private needed: string[] = [];
  private waiting: Page | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private latest: Page | undefined;

  constructor(private readonly written: () => void) {
    addEventListener("beforeunload", (event) => {
      this.flush();
      if (this.atRisk) event.preventDefault();
    });
  }

  /** Whether a reload would lose a file, because storage has not taken it. */
  get atRisk(): boolean {
    return this.needed.some((key) => !this.shelf.isSafe(key));
  }

  /** The first of a run of changes is written at once, and the last soon after. */
  save(page: Page, newEntry: boolean): void {
    if (newEntry) {
      this.flush();
      this.write(page, "pushState");
      return;
    }
    this.waiting = page;
    if (this.timer === undefined) this.flush();
  }

  /** Resolves once the address is up to date. */
  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const page = this.waiting;
    if (!page) return;
    this.waiting = undefined;
    this.timer = setTimeout(() => this.flush(), pause);
    await this.write(page, "replaceState");
  }

  /** What the present entry or address holds, if anything. */
  async restore(): Promise<Page | undefined> {
    this.waiting = this.latest = undefined;
    const kept = /^#kept=([\w-]+)$/.exec(location.hash)?.[1];
    const entry: unknown = history.state ?? (kept && (await this.shelf.take(kept)));
    if (isRecord(entry) && entry.version === entryVersion) return this.unshelved(entry.page);
    if (kept) throw refusal("not-here");
    const bench = await benchInFragment(location.hash);
    return bench && { bench, drafts: {} };
  }

  private async write(page: Page, how: "pushState" | "replaceState"): Promise<void> {
    const entry = { version: entryVersion, page: this.shelved(page) };
    const record = (method: typeof how, address?: string): void => {
      try {
        history[method](entry, "", address);
      } catch {
        // A sandboxed frame may not change its address. The link can still be copied.
      }
    };
    this.latest = page;
    record(how);
    const fragment = await fragmentOf(page.bench);
    // The other language's page has no history of its own to read.
    if (!fragment) await this.shelf.put(this.ownKey, entry);
    if (this.latest !== page) return;
    record("replaceState", fragment ?? `#kept=${this.ownKey}`);
    this.link = fragment && location.href.split("#")[0] + fragment;
    this.written();
  }

  private shelved(page: Page): unknown {
    this.needed = [];
    return replaced(page, (input) => {
      if ((sizeOf(input) ?? 0) <= mostInEntry) return undefined;
      const key = this.keys.get(input) ?? Shelf.newKey();
      if (!this.keys.has(input)) this.shelf.put(key, input).then(this.written);
      this.keys.set(input, key);
      this.needed.push(key);
      return { shelved: key };
    });
  }

  private async unshelved(page: unknown): Promise<Page> {
    const inputs = new Map<string, unknown>();
    replaced(page, ({ shelved }) =>
      typeof shelved === "string" ? inputs.set(shelved, null) : undefined,
    );
    for (const key of inputs.keys()) {
      const input = await this.shelf.take(key);
      if (isRecord(input)) this.keys.set(input, key);
      // The rest of the work stays, with an empty place for the file.
      inputs.set(key, input ?? { file: "", text: "" });
    }
    return replaced(page, ({ shelved }) => inputs.get(String(shelved))) as Page;
  }
}
