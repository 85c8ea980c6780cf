/** Which file, and which lines of it, carry out each line of each method's listing. */

import { posix } from "node:path";
import type { MethodEntry } from "../../engine/core-types.ts";
import type { MethodSource, Statement } from "../../model/cpp-sources.ts";
import { statementsIn } from "./statements.ts";

/** The text of each file, by its path in the repository. */
export type SourceFiles = ReadonlyMap<string, string>;
type Method = Pick<MethodEntry, "name" | "like" | "options" | "listing">;

const includeFolder = "core/include";
const methodHeader = /^core\/include\/krylov\/methods\/.*(?<!_description)\.hpp$/;
const sharedLoop = /^core\/src\/running\/run\.cpp$/;
const sharedLoopIds = ["given", "test", "verify"];

export const mayBeShown = (path: string): boolean =>
  methodHeader.test(path) || sharedLoop.test(path);

/** A line without an id, such as the head of a loop, is never the current one. */
const lineIds = (listing: Method["listing"]): string[] => [
  ...new Set(listing.map(({ id }) => id).filter(Boolean)),
];

/** The header named after the method, or else that of the method that it is like. */
function algorithmFile(method: Method, methods: readonly Method[], files: SourceFiles): string {
  const name = `${method.name.replaceAll("-", "_")}.hpp`;
  const [file, ...others] = [...files.keys()].filter(
    (path) => methodHeader.test(path) && posix.basename(path) === name,
  );
  if (others.length > 0) throw new Error(`${method.name} has several files named ${name}.`);
  if (file) return file;
  const model = methods.find((each) => each.name === method.like);
  if (!model)
    throw new Error(`${method.name} has no ${name} under ${includeFolder}/krylov/methods.`);
  return algorithmFile(model, methods, files);
}

/** The file, then the method headers that it includes, directly or not, nearest first. */
function withIncludes(file: string, files: SourceFiles): string[] {
  const found = new Set([file]);
  // The loop also visits what it adds.
  for (const path of found) {
    for (const [, name = ""] of files.get(path)?.matchAll(/^#include ["<](.+?)[">]/gm) ?? []) {
      const header = [posix.dirname(path), includeFolder]
        .map((folder) => posix.join(folder, name))
        .find((each) => files.has(each) && methodHeader.test(each));
      if (header) found.add(header);
    }
  }
  return [...found];
}

/** By method. A line whose statement is not found is left out, for `missingStatements` to name. */
export function methodSources(
  methods: readonly Method[],
  files: SourceFiles,
): Record<string, MethodSource> {
  const statementsByFile = new Map([...files].map(([path, text]) => [path, statementsIn(text)]));
  const loop = [...files.keys()].filter((path) => sharedLoop.test(path));
  const sourceOf = (method: Method): MethodSource => {
    const file = algorithmFile(method, methods, files);
    const headers = withIncludes(file, files);
    const statements: Record<string, Statement> = {};
    for (const id of lineIds(method.listing)) {
      for (const path of sharedLoopIds.includes(id) ? [...headers, ...loop] : headers) {
        const ranges = statementsByFile.get(path)?.get(id);
        if (ranges) statements[id] ??= { file: path, ranges };
      }
    }
    return { file, statements };
  };
  return Object.fromEntries(methods.map((method) => [method.name, sourceOf(method)]));
}

/** A listing may be borrowed with lines for an option that only the lender has. They never run. */
function linesThatCanRun(method: Method, methods: readonly Method[]): Method["listing"] {
  const has = (each: Method | undefined, word: string): boolean =>
    each?.options.some(({ name }) => name === word) ?? false;
  const model = methods.find(({ name }) => name === method.like);
  return method.listing.filter(({ when }) =>
    when.split(" ").every((word) => has(method, word) || !has(model, word)),
  );
}

export function missingStatements(
  methods: readonly Method[],
  sources: Record<string, MethodSource>,
): string[] {
  return methods.flatMap((method) => {
    const source = sources[method.name];
    return lineIds(linesThatCanRun(method, methods))
      .filter((id) => !source?.statements[id])
      .map(
        (id) =>
          `Line "${id}" of ${method.name} has no .line("${id}") in ${source?.file}, nor in a method header that it includes.`,
      );
  });
}
