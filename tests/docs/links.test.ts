import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inProject, pages, readPage } from "./pages.ts";

function resolves(from, link) {
  const [file, anchor] = link.split("#").map(decodeURIComponent);
  const target = file === "" ? from : join(dirname(from), file);
  if (!existsSync(inProject(target))) return false;
  return anchor === undefined || readPage(target).anchors.includes(anchor);
}

test.each(pages)("the relative links and anchors of $path resolve", ({ path, links }) => {
  expect(links.filter((link) => !/^\w+:/.test(link) && !resolves(path, link))).toEqual([]);
});

test.each(pages)("the files and folders that $path names exist", ({ names }) => {
  // A name with a blank to fill in, such as <code>.json, is no path.
  const paths = names.filter((name) => /^(core|wasm|web|lessons|tests|docs)\/[\w./-]*$/.test(name));
  expect(paths.filter((path) => !existsSync(inProject(path)))).toEqual([]);
});

test.each(pages)("the headers that $path names exist", ({ names }) => {
  const exists = (header) =>
    ["core/include", "core/compat"].some((folder) => existsSync(inProject(folder, header)));
  expect(names.filter((name) => /^krylov\/[\w/]+\.hpp$/.test(name) && !exists(name))).toEqual([]);
});

test("the README links to every page", () => {
  const [readme, ...others] = pages;
  expect(others.map(({ path }) => path).filter((path) => !readme.links.includes(path))).toEqual([]);
});
