/** The notices that the licences of everything in the bundles ask for. */

import { readdirSync, readFileSync } from "node:fs";
import { inProject } from "../project/paths.ts";

const textOf = (...path: string[]): string =>
  readFileSync(inProject(...path), "utf8")
    .replaceAll("\r", "")
    .trim();

function packageNotice(folder: string): string {
  const { name, version, license, author } = JSON.parse(textOf(folder, "package.json"));
  const file = readdirSync(inProject(folder)).find((each) => /^licen[cs]e/i.test(each));
  if (!file && license === "MIT")
    return `${name} ${version}\n\nCopyright (c) ${author.name}, under the MIT License as above.`;
  if (!file) throw new Error(`The package ${name} has no licence file.`);
  return `${name} ${version}\n\n${textOf(folder, file)}`;
}

/** `inputs` are the files that went into the bundles. */
export function noticesFor(inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const others = readdirSync(inProject("web/site/assets/notices")).sort();
  const notices = [
    ...others.map((file) => textOf("web/site/assets/notices", file)),
    ...[...new Set(folders)].sort().map(packageNotice),
  ];
  return `\uFEFF${notices.join(`\n\n${"-".repeat(72)}\n\n`)}\n`;
}
