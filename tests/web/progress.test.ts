import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import {
  merged,
  progressFrom,
  progressInFile,
  progressText,
} from "../../web/page/progress/progress.ts";
import { ProgressStore } from "../../web/page/progress/progress-store.ts";
import { sample } from "./support.ts";

const saved = sample("progress-v1.json");
const solved = (key) => new Map([[key, { solved: true, attempts: 1 }]]);
const progresses = fc
  .array(
    fc.tuple(
      fc.oneof(fc.string(), fc.constantFrom("a/b", "__proto__")),
      fc.record({ solved: fc.boolean(), attempts: fc.nat() }),
    ),
  )
  .map((entries) => new Map(entries.map(([key, standing]) => [key, { ...standing }])));

function storageWith(entries) {
  const items = new Map(entries);
  vi.stubGlobal("window", { name: "" });
  vi.stubGlobal("localStorage", {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
  });
  return items;
}
afterEach(() => vi.unstubAllGlobals());

test("a file of format version 1 opens whole, however it was saved", () => {
  const progress = progressFrom(saved);
  expect(progress.size).toBe(4);
  expect(progress.get("conjugate-gradient/first-step")).toEqual({ solved: true, attempts: 2 });
  const wide = (text) => Buffer.from(text, "utf16le");
  for (const bytes of [
    Buffer.from(`\uFEFF${saved.replaceAll("\n", "\r\n")}`),
    wide(saved),
    wide(`\uFEFF${saved}`),
    wide(saved).swap16(),
    wide(`\uFEFF${saved}`).swap16(),
  ]) {
    expect(progressInFile(bytes)).toEqual(progress);
  }
});

test.each([
  ["", "not-progress"],
  ['{"version": 1}', "not-progress"],
  [saved.slice(0, 120), "damaged"],
  [saved.replace("true", '"yes"'), "damaged"],
  [saved.replace('"version": 1', '"version": 2'), "newer"],
])("a bad file is refused with its cause (%#)", (text, fault) => {
  expect(progressFrom(text)).toBe(fault);
});

test("progress survives a round trip, and a merge loses nothing solved", () => {
  const holds = (a, b) => {
    expect(progressFrom(progressText(a))).toEqual(a);
    const both = merged(a, b);
    for (const [key, standing] of [...a, ...b])
      expect(both.get(key).solved || !standing.solved).toBe(true);
    expect(merged(both, b)).toEqual(both);
  };
  fc.assert(fc.property(progresses, progresses, holds), { seed: 4 });
});

test("two tabs add to each other's progress", () => {
  storageWith([]);
  const [one, other] = [new ProgressStore(), new ProgressStore()];
  one.add(solved("a/a"));
  other.add(solved("b/b"));
  expect([...new ProgressStore().read().keys()].sort()).toEqual(["a/a", "b/b"]);
});

test("what storage holds is never destroyed, if it is newer or unreadable", () => {
  const key = "krylov-lab/1/progress";
  const newer = saved.replace('"version": 1', '"version": 2');
  let items = storageWith([[key, newer]]);
  const store = new ProgressStore();
  store.add(solved("a/a"));
  expect([items.get(key), store.kept, store.read().size]).toEqual([newer, false, 1]);

  items = storageWith([[key, "{oops"]]);
  new ProgressStore().add(solved("a/a"));
  expect(items.get(`${key}/unreadable`)).toBe("{oops");
  expect(progressFrom(items.get(key))).toEqual(solved("a/a"));
});

test("without storage, the window's name carries progress, unless its host has given it one", () => {
  vi.stubGlobal("localStorage", undefined);
  vi.stubGlobal("window", { name: "" });
  new ProgressStore().add(solved("a/a"));
  expect(new ProgressStore().read()).toEqual(solved("a/a"));

  vi.stubGlobal("window", { name: "course-frame" });
  new ProgressStore().add(solved("a/a"));
  expect([window.name, new ProgressStore().read().size]).toEqual(["course-frame", 0]);
});
