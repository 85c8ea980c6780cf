import { merged, type Progress, progressFrom, progressText } from "./progress.ts";
import { withStorage } from "./storage.ts";

const storageKey = "krylov-lab/1/progress";

/** Progress in the browser's storage where that is allowed, and for the life of the page if not. */
export class ProgressStore {
  private known: Progress = new Map();
  /** Whether it will outlive the page. */
  kept = withStorage(() => true) ?? false;

  /** Another tab may have added to it. */
  read(): Progress {
    const stored = this.stored();
    if (typeof stored === "object") this.known = merged(this.known, stored);
    return this.known;
  }

  add(progress: Progress): void {
    this.known = merged(this.read(), progress);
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
  }

  private stored(): ReturnType<typeof progressFrom> | undefined {
    const text = withStorage((storage) => storage.getItem(storageKey));
    return typeof text === "string" ? progressFrom(text) : undefined;
  }
}
