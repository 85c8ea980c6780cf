import { expect, test } from "vitest";
import { suspendedFrom, suspendText } from "../../web/page/hosts/suspend-data.ts";
import { sample } from "./support.ts";

const stored = suspendedFrom(sample("scorm-v1.json"));

test("SCORM state of version 1 opens whole, and a newer one is recognised", () => {
  expect(JSON.parse(suspendText(stored))).toEqual(JSON.parse(sample("scorm-v1.json")));
  expect(suspendedFrom(sample("scorm-v1.json").replace('"version": 1', '"version": 2'))).toBe(
    "newer",
  );
  expect(suspendedFrom("")).toBeUndefined();
});

test("past SCORM's limit the largest figure goes, and progress stays", () => {
  const labs = { large: { experiment: { note: "ñ".repeat(700) } }, ...stored.page.labs };
  expect(suspendedFrom(suspendText({ ...stored, page: { ...stored.page, labs } }))).toEqual(stored);
});
