/** Reads the catalogues, and checks that each one says everything. */

import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Registry } from "../../engine/core-types.ts";
import { clientErrorCodes } from "../../engine/error.ts";
import { isRecord } from "../../engine/fields.ts";
import type { Catalogues } from "../../i18n/catalogue.ts";
import { analysisViews } from "../../model/state.ts";
import { inProject } from "./paths.ts";

export function readCatalogues(): Catalogues {
  const folder = inProject("web/i18n/catalogues");
  const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
  return Object.fromEntries(
    files
      .sort()
      .map((file) => [
        basename(file, ".json"),
        JSON.parse(readFileSync(`${folder}/${file}`, "utf8")),
      ]),
  ) as Catalogues;
}

function flatten(value: unknown, path = ""): [string, string][] {
  if (!isRecord(value)) return [[path, String(value)]];
  return Object.entries(value).flatMap(([key, inner]) =>
    flatten(inner, path ? `${path}.${key}` : key),
  );
}

function placeholdersIn(text: string): string {
  const names = text.replace(/\$[^$]*\$/g, "").match(/\{\w+\}/g) ?? [];
  return [...new Set(names)].sort().join();
}

/** Every key that the engine can hand to a catalogue. */
function requiredKeys(registry: Registry): string[] {
  const { methods, problems, preconditioners, stopping, reasons } = registry;
  const options = [
    ...[...methods, ...problems, ...preconditioners].flatMap((entry) => entry.options),
    ...stopping,
  ];
  return [
    ...[...registry.errors, ...clientErrorCodes].map((code) => `errors.${code}`),
    ...registry.warnings.map((code) => `warnings.${code}`),
    ...registry.findings.map((code) => `findings.${code}`),
    ...reasons.flatMap(({ key, status }) => [`reasons.${key}`, `statuses.${status}`]),
    ...registry.advice.map((key) => `advice.${key}`),
    ...registry.readings.map((key) => `readings.${key}`),
    ...analysisViews.map((name) => `views.${name}`),
    ...methods.map(({ name }) => `methods.${name}.name`),
    ...problems.map(({ name }) => `problems.${name}`),
    ...preconditioners.map(({ name }) => `preconditioners.${name}`),
    ...options.flatMap(({ name, words }) => [
      `options.${name}`,
      ...words.map((word) => `words.${word}`),
    ]),
  ];
}

export function catalogueFaults(catalogues: Catalogues, registry: Registry): string[] {
  const english = new Map(flatten(catalogues.en));
  return Object.entries(catalogues).flatMap(([language, catalogue]) => {
    const texts = new Map(flatten(catalogue));
    const keys = new Set([...english.keys(), ...texts.keys(), ...requiredKeys(registry)]);
    return [...keys].flatMap((key) => {
      const [text, model] = [texts.get(key), english.get(key)];
      if (!text) return [`${language}.json lacks ${key}`];
      if (model === undefined) return [`en.json lacks ${key}`];
      return placeholdersIn(text) === placeholdersIn(model)
        ? []
        : [`${language}.json: other placeholders in ${key}`];
    });
  });
}
