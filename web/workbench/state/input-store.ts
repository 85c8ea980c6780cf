/** Keeps what is too large for an address, in IndexedDB where that is allowed. */

import { createStore, delMany, get, keys, set, type UseStore } from "idb-keyval";

/** Older ones are dropped, or the store would grow without end. */
const mostKept = 24;

export class InputStore {
  private readonly inMemory = new Map<string, unknown>();
  private readonly unsaved = new Set<string>();
  private store: UseStore | undefined;

  /** Keys sort by their age. */
  static newKey(): string {
    return `${Date.now()}-${Math.random().toString(36).slice(2, 10)}`;
  }

  /** Whether it would outlive the page. */
  isSafe(key: string): boolean {
    return !this.unsaved.has(key);
  }

  async put(key: string, value: unknown): Promise<void> {
    this.inMemory.set(key, value);
    this.unsaved.add(key);
    try {
      await set(key, value, this.opened());
      this.unsaved.delete(key);
      const old = (await keys<string>(this.opened())).sort().slice(0, -mostKept);
      await delMany(
        old.filter((each) => !this.inMemory.has(each)),
        this.opened(),
      );
    } catch {
      // It stays unsaved, and the page warns before it is left.
    }
  }

  async take(key: string): Promise<unknown> {
    try {
      if (!this.inMemory.has(key)) this.inMemory.set(key, await get(key, this.opened()));
    } catch {
      // Without storage, only what this page put there can be had.
    }
    return this.inMemory.get(key);
  }

  private opened(): UseStore {
    this.store ??= createStore("krylov-lab-1", "shelf");
    return this.store;
  }
}
