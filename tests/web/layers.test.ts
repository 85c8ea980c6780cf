import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { inProject } from "../../web/site/project/paths.ts";

const tool = (name, words, cwd) =>
  spawnSync(inProject("node_modules/.bin", name), words.split(" "), {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });

function violationsIn(root) {
  const { stdout, stderr } = tool("depcruise", "web -c web/layers.config.mjs -T json", root);
  expect(stderr).toBe("");
  const { violations } = JSON.parse(stdout).summary;
  return violations.map(({ rule, from, to }) => `${rule.name}: ${from} -> ${to}`);
}

/** A copy of web/, with each text added to the end of its file. */
function copyWith(additions) {
  const root = mkdtempSync(join(tmpdir(), "layers-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ["web", "package.json"])
    cpSync(inProject(name), join(root, name), { recursive: true });
  symlinkSync(inProject("node_modules"), join(root, "node_modules"));
  for (const [file, text] of Object.entries(additions)) {
    mkdirSync(dirname(join(root, "web", file)), { recursive: true });
    appendFileSync(join(root, "web", file), `${text}\n`);
  }
  return root;
}

test("every import in web/ points down the layers, and none closes a cycle", () => {
  expect(violationsIn(inProject())).toEqual([]);
});

test("the check finds wrong imports, also of types, and folders that are in no layer", () => {
  const found = violationsIn(
    copyWith({
      "model/player.ts": 'import "../io/storage.ts";',
      "model/state.ts": 'import "lit";',
      "views/charts/colour.ts": 'import type { KrylovLab } from "../../element/krylov-lab.ts";',
      "io/download.ts": 'export type { Theme } from "../page/controls/theme.ts";',
      "io/fonts.ts": 'await import("../cli/package.ts");',
      "page/address/link-v1.ts": 'import type { PageState } from "./link.ts";',
      "extras/alone.ts": "export {};",
      "views/extras/uses.ts": 'import "../charts/raster.ts";',
      "views/extras/used.ts": "export {};",
      "cli/serve.ts": 'import "../views/extras/used.ts";',
    }),
  );
  expect(found).toEqual(
    expect.arrayContaining([
      "imports-a-higher-layer: web/model/player.ts -> web/io/storage.ts",
      expect.stringMatching(/^model-imports-a-package: web\/model\/state.ts/),
      "imports-a-higher-layer: web/views/charts/colour.ts -> web/element/krylov-lab.ts",
      "imports-a-higher-layer: web/io/download.ts -> web/page/controls/theme.ts",
      "imports-a-higher-layer: web/io/fonts.ts -> web/cli/package.ts",
      expect.stringMatching(/^cycle: web\/page\/address\/link/),
      expect.stringMatching(/^in-no-layer: web\/extras\/alone.ts/),
      expect.stringMatching(/^in-no-layer: web\/views\/extras\/uses.ts/),
      "imports-outside-the-layers: web/cli/serve.ts -> web/views/extras/used.ts",
    ]),
  );
});

test("types are imported by declarations, because the check does not see import() in a type", () => {
  const inline = /typeof import\(|import\("[^"]*"\)\.[A-Z]/;
  const files = readdirSync(inProject("web"), { recursive: true }).filter(
    (file) => file.endsWith(".ts") && inline.test(readFileSync(inProject("web", file), "utf8")),
  );
  // An ambient module has no other way, and this file is the top layer.
  expect(files).toEqual(["generated.d.ts"]);
});

test("the model compiles without the DOM, and would not if it used it", () => {
  expect(tool("tsc", "-p web/model", inProject())).toMatchObject({ status: 0, stdout: "" });
  const root = copyWith({ "model/state.ts": "document.title;" });
  expect(tool("tsc", "-p web/model", root).stdout).toContain("Cannot find name 'document'");
});
