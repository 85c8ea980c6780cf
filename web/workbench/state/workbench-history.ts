/** Writes the workbench into the browser's history, so that Reload, Back and Forward lose nothing. */

import { refusal } from "../../engine/error.ts";
import { isRecord } from "../../engine/fields.ts";
import { InputStore } from "./input-store.ts";
import { fragmentOf, replaced, sizeOf, workbenchInFragment } from "./link.ts";
import type { MatrixInputKind, WorkbenchState } from "./workbench-state.ts";

const entryVersion = 1;
/** Larger inputs go into the input store, and the history holds their key. */
const mostInEntry = 250_000;
/** Browsers refuse a page that rewrites its history many times a second. */
const pause = 300;

export interface Page {
  workbench: WorkbenchState;
  /** What was left behind in the other tabs of the system. */
  drafts: Partial<Record<MatrixInputKind, WorkbenchState["problem"]>>;
}

/**
 * A page as browsers have it stored, so its field names must stay. A large input is replaced by
 * `{ shelved: key }`, with its key in the input store.
 */
interface StoredPage extends Pick<Page, "drafts"> {
  bench: WorkbenchState;
}

export class WorkbenchHistory {
  /** Undefined if the workbench is too large for a link. */
  link: string | undefined;
  private readonly store = new InputStore();
  private readonly keys = new WeakMap<object, string>();
  private readonly ownKey = InputStore.newKey();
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
    return this.needed.some((key) => !this.store.isSafe(key));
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
    const entry: unknown = history.state ?? (kept && (await this.store.take(kept)));
    if (isRecord(entry) && entry.version === entryVersion) return this.fromEntry(entry.page);
    if (kept) throw refusal("not-here");
    const workbench = await workbenchInFragment(location.hash);
    return workbench && { workbench, drafts: {} };
  }

  private async write(page: Page, how: "pushState" | "replaceState"): Promise<void> {
    const entry = { version: entryVersion, page: this.toEntry(page) };
    const record = (method: typeof how, address?: string): void => {
      try {
        history[method](entry, "", address);
      } catch {
        // A sandboxed frame may not change its address. The link can still be copied.
      }
    };
    this.latest = page;
    record(how);
    const fragment = await fragmentOf(page.workbench);
    // The other language's page has no history of its own to read.
    if (!fragment) await this.store.put(this.ownKey, entry);
    if (this.latest !== page) return;
    record("replaceState", fragment ?? `#kept=${this.ownKey}`);
    this.link = fragment && location.href.split("#")[0] + fragment;
    this.written();
  }

  private toEntry({ workbench, drafts }: Page): unknown {
    this.needed = [];
    return replaced({ bench: workbench, drafts }, (input) => {
      if ((sizeOf(input) ?? 0) <= mostInEntry) return undefined;
      const key = this.keys.get(input) ?? InputStore.newKey();
      if (!this.keys.has(input)) this.store.put(key, input).then(this.written);
      this.keys.set(input, key);
      this.needed.push(key);
      return { shelved: key };
    });
  }

  private async fromEntry(page: unknown): Promise<Page> {
    const inputs = new Map<string, unknown>();
    replaced(page, ({ shelved }) =>
      typeof shelved === "string" ? inputs.set(shelved, null) : undefined,
    );
    for (const key of inputs.keys()) {
      const input = await this.store.take(key);
      if (isRecord(input)) this.keys.set(input, key);
      // The rest of the work stays, with an empty place for the file.
      inputs.set(key, input ?? { file: "", text: "" });
    }
    const entry = replaced(page, ({ shelved }) => inputs.get(String(shelved))) as StoredPage;
    return { workbench: entry.bench, drafts: entry.drafts };
  }
}
