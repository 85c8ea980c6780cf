import { withStorage } from "../../io/storage.ts";
import { merged, type Progress, progressFrom, progressText } from "./progress.ts";

const storageKey = "krylov-lab/1/progress";

/** Progress in the browser's storage where that is allowed, and for the life of the page if not. */
export class ProgressStore {
  private known: Progress;
  /** Whether it will outlive the page. */
  kept = withStorage(() => true) ?? false;

  /** With `elsewhere`, something else keeps it, and the browser's storage is left alone. */
  constructor(private readonly elsewhere?: Progress) {
    const carried = progressFrom(window.name);
    this.known = elsewhere ?? (typeof carried === "object" ? carried : new Map());
  }

  /** Another tab may have added to it. */
  read(): Progress {
    const stored = this.stored();
    if (typeof stored === "object") this.known = merged(this.known, stored);
    return this.known;
  }

  add(progress: Progress): void {
    this.known = merged(this.read(), progress);
    if (this.elsewhere) return;
    const stored = this.stored();
    const write = (storage: Storage): boolean => {
      if (typeof stored === "string") {
        storage.setItem(`${storageKey}/unreadable`, storage.getItem(storageKey) ?? "");
      }
      storage.setItem(storageKey, progressText(this.known));
      return true;
    };
    // What a newer release wrote is left for it.
    this.kept = stored !== "newer" && (withStorage(write) ?? false);
    // Without storage, the window's name still carries it to the page in the other language.
    if (!this.kept && (!window.name || typeof progressFrom(window.name) === "object"))
      window.name = progressText(this.known);
  }

  private stored(): ReturnType<typeof progressFrom> | undefined {
    const text = !this.elsewhere && withStorage((storage) => storage.getItem(storageKey));
    return typeof text === "string" ? progressFrom(text) : undefined;
  }
}
