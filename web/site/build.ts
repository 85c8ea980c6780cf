/** Writes dist/ from the compiled core, web/ and lessons/. */

import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundleScripts, minifiedCss } from "./bundle.ts";
import { catalogueFaults, readCatalogues } from "./catalogues.ts";
import { loadCompiledCore } from "./compiled-core.ts";
import { readCourse } from "./lessons.ts";
import { sitePages } from "./pages.ts";
import { dist, inProject } from "./paths.ts";
import { mathStyles } from "./typeset.ts";
import { Workshop } from "./workshop.ts";

function write(path: string, text: string): void {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

async function buildSite(): Promise<void> {
  const core = await loadCompiledCore();
  const registry = core.registry();
  const catalogues = readCatalogues();
  const faults = catalogueFaults(catalogues, registry);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  const course = await readCourse(inProject("lessons"), new Workshop(core, catalogues));
  const pages = sitePages(course, catalogues);

  rmSync(dist, { recursive: true, force: true });
  for (const [path, html] of pages) write(path, html);
  const sheets = ["tokens", "site", "exercises", "print"].map((name) =>
    minifiedCss(inProject(`web/styles/${name}.css`)),
  );
  write("site.css", mathStyles() + sheets.join(""));
  await bundleScripts(registry, catalogues);

  execFileSync(inProject("node_modules/.bin/tsc"), ["-p", inProject("web/tsconfig.api.json")], {
    stdio: "inherit",
  });
  write("krylov-lab.d.mts", 'export * from "./types/api.js";\n');
}

await buildSite().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
