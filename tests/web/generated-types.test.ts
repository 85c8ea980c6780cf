import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { wasmBytes } from "../../web/site/project/compiled-core.ts";
import { inProject } from "../../web/site/project/paths.ts";

function generatedIn(folder) {
  const files = readdirSync(inProject(folder))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => [name, readFileSync(inProject(folder, name), "utf8")]);
  return Object.fromEntries(files.filter(([, text]) => text.startsWith("// Generated from")));
}

const fresh = generatedIn("build/wasm/wasm/typescript/fresh");

test("the committed types are those that the C++ tables give", () => {
  expect(Object.keys(fresh)).toContain("run-types.ts");
  expect(generatedIn("web/engine"), "Run ./lab types").toEqual(fresh);
});

test("their documentation stays out of the WASM", () => {
  const comments = Object.values(fresh).flatMap((text) => [...text.matchAll(/\/\*\* (.+) \*\//g)]);
  const binary = Buffer.from(wasmBytes());
  expect(binary.includes("slowestColumn")).toBe(true);
  expect(comments.length).toBeGreaterThan(50);
  expect(comments.map(([, doc]) => doc).filter((doc) => binary.includes(doc))).toEqual([]);
});
