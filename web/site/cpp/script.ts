/** Makes the script that holds the text of the C++ tab, from the files of core/. */

import { readdirSync, readFileSync } from "node:fs";
import type { Registry } from "../../engine/core-types.ts";
import type { CppSources } from "../../model/cpp-sources.ts";
import { packed } from "../assets/pack.ts";
import { inProject } from "../project/paths.ts";
import { highlight } from "./highlight.ts";
import {
  mayBeShown,
  methodSources,
  missingStatements,
  type SourceFiles,
} from "./method-sources.ts";

function readSourceFiles(): SourceFiles {
  const paths = readdirSync(inProject("core"), { recursive: true, encoding: "utf8" })
    .map((path) => `core/${path}`)
    .filter(mayBeShown)
    .sort();
  return new Map(
    paths.map((path) => [path, readFileSync(inProject(path), "utf8").replaceAll("\r\n", "\n")]),
  );
}

/** Throws if a line of a listing has no statement to light. */
export function cppSources(registry: Registry): CppSources {
  const files = readSourceFiles();
  const methods = methodSources(registry.methods, files);
  const faults = missingStatements(registry.methods, methods);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  const shown = Object.values(methods).flatMap(({ file, statements }) => [
    file,
    ...Object.values(statements).map((statement) => statement.file),
  ]);
  return {
    methods,
    files: Object.fromEntries(
      [...files]
        .filter(([path]) => shown.includes(path))
        .map(([path, text]) => [path, highlight(text)]),
    ),
  };
}

/** element/load-cpp.ts unpacks it. */
export function cppScriptText(sources: CppSources): string {
  return `globalThis.KrylovCppSources = "${packed(Buffer.from(JSON.stringify(sources)))}";\n`;
}
