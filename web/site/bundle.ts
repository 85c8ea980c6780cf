/** Bundles the scripts, with the WASM, the fonts and the styles inside them. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type OnLoadResult, type Plugin, transformSync } from "esbuild";
import type { Registry } from "../engine/core-types.ts";
import type { Catalogues } from "../i18n/catalogue.ts";
import { loaderSource, wasmBytes } from "./compiled-core.ts";
import { dist, inProject } from "./paths.ts";
import { mathStyles, typesetElement } from "./typeset.ts";

export function minifiedCss(file: string): string {
  return transformSync(readFileSync(file, "utf8"), { loader: "css", minify: true }).code;
}

/** Serves the modules that generated.d.ts declares, and style sheets as text. */
function generated(modules: Record<string, OnLoadResult>): Plugin {
  return {
    name: "generated",
    setup(bundler) {
      bundler.onResolve({ filter: /^generated:/ }, ({ path }) => ({
        path,
        namespace: "generated",
      }));
      bundler.onLoad(
        { filter: /./, namespace: "generated" },
        ({ path }) => modules[path.replace("generated:", "")],
      );
      bundler.onLoad({ filter: /\.css$/ }, ({ path }) => ({
        contents: minifiedCss(path),
        loader: "text",
      }));
    },
  };
}

/** Gives the files that went into them. */
export async function bundleScripts(registry: Registry, catalogues: Catalogues): Promise<string[]> {
  const json = (value: unknown): OnLoadResult => ({
    contents: JSON.stringify(value),
    loader: "json",
  });
  const modules: Record<string, OnLoadResult> = {
    loader: { contents: loaderSource() },
    wasm: { contents: wasmBytes(), loader: "binary" },
    registry: json(registry),
    catalogues: json(catalogues),
    languages: json(Object.keys(catalogues)),
    "embedding-words": json(
      Object.fromEntries(
        Object.entries(catalogues).map(([code, { embedding, language, site }]) => [
          code,
          { ...embedding, ownName: language, badSeed: site.badSeed },
        ]),
      ),
    ),
    typeset: json(typesetElement(registry, catalogues)),
    "math-styles": { contents: mathStyles(), loader: "text" },
  };
  const bundle = (entry: string, options: BuildOptions): ReturnType<typeof build> =>
    build({
      entryPoints: [inProject("web", entry)],
      bundle: true,
      minify: true,
      metafile: true,
      absWorkingDir: inProject(),
      legalComments: "none",
      footer: {
        js: "/*! Krylov Lab. The licences of its parts are in NOTICES.txt, beside this file. */",
      },
      format: "iife",
      target: "es2022",
      loader: { ".woff2": "binary" },
      plugins: [generated(modules)],
      ...options,
    });

  const worker = await bundle("engine/worker.ts", { write: false });
  modules.worker = { contents: worker.outputFiles?.[0]?.text ?? "", loader: "text" };
  const bundles = await Promise.all([
    bundle("element/define.ts", { outfile: join(dist, "krylov-lab.js") }),
    bundle("api.ts", { outfile: join(dist, "krylov-lab.mjs"), format: "esm" }),
    bundle("workbench/main.ts", { outfile: join(dist, "workbench.js") }),
    bundle("page/site.ts", { outfile: join(dist, "site.js") }),
    bundle("embedding/main.ts", { outfile: join(dist, "embedding.js") }),
    bundle("page/embed.ts", { outfile: join(dist, "embed.js") }),
    bundle("cli/main.ts", {
      outfile: inProject("bin/krylov-lab.mjs"),
      format: "esm",
      platform: "node",
    }),
  ]);
  return bundles.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
}
