/** Paths, settings and runs of an experiment, in words. */

import { isRecord } from "../engine/fields.ts";
import { ownerAt, sameSetting } from "../engine/paths.ts";
import type { Choice, Experiment, OptionValue, Setting } from "../engine/types.ts";
import type { Translator } from "./translator.ts";

type Options = Readonly<Record<string, OptionValue>>;

export function pathLabel(t: Translator, experiment: Experiment, path: string): string {
  const [owner = "", option] = path.split(".");
  if (option === undefined || option === "name") {
    const whole = owner === "problem" || owner === "method" || owner === "preconditioner";
    return whole ? t.text(owner) : t.option("", owner);
  }
  const choice = ownerAt(experiment, path);
  return t.option(isRecord(choice) ? String(choice.name) : "", option);
}

function valueText(t: Translator, value: unknown): string {
  if (typeof value === "number") return t.numbers.exact(value);
  if (typeof value === "boolean") return t.text(value ? "yes" : "no");
  if (!Array.isArray(value)) return t.name("words", String(value));
  if (value.length > 4) return t.name("words", "given");
  const entries = value.map((entry) => valueText(t, entry));
  return `(${entries.join(t.numbers.separatorFor(entries))})`;
}

function optionTexts(t: Translator, key: string, value: unknown): string[] {
  const name = t.name("shortOptions", key);
  if (typeof value === "boolean") return value ? [name] : [];
  return value == null ? [] : [`${name} = ${valueText(t, value)}`];
}

function choiceText(t: Translator, kind: string, { name, ...options }: Choice): string {
  if (kind === "problem" && name === undefined) return t.text("ownProblem");
  const title = (given: object): string =>
    kind === "method"
      ? t.method(name, given as Options)
      : t.name(kind === "problem" ? "problems" : "preconditioners", name);
  const set = Object.entries(options).filter(([, value]) => value != null);
  const unsaid = set.filter(([key, value]) => title({ [key]: value }) === title({}));
  return [
    title(Object.fromEntries(set)),
    ...unsaid.flatMap(([key, value]) => optionTexts(t, key, value)),
  ].join(", ");
}

export function settingText(t: Translator, path: string, value: Setting): string {
  if (value === null) return t.text("none");
  if (path.endsWith(".name"))
    return choiceText(t, path.replace(".name", ""), { name: String(value) });
  return isRecord(value) ? choiceText(t, path, value as Choice) : valueText(t, value);
}

/** Choices side by side leave out the options that they all share. */
export function settingTexts(t: Translator, path: string, values: readonly Setting[]): string[] {
  const shared = ([key, option]: [string, unknown]): boolean =>
    key !== "name" &&
    values.length > 1 &&
    values.every((value) => isRecord(value) && sameSetting(value[key], option));
  const own = (choice: object): Setting =>
    Object.fromEntries(Object.entries(choice).filter((entry) => !shared(entry))) as Choice;
  return values.map((value) => settingText(t, path, isRecord(value) ? own(value) : value));
}

export interface Named {
  name: string;
  options: Options;
  /** To be named beside the method. */
  preconditioner?: { name: string; options: Options } | undefined;
  label?: string | undefined;
}

/** A name for each run. Runs that would share one also get the options that tell them apart. */
export function runNames(t: Translator, runs: readonly Named[]): string[] {
  const plain = runs.map(({ name, options, preconditioner }) =>
    [
      t.method(name, options),
      ...(preconditioner ? [t.name("preconditioners", preconditioner.name)] : []),
    ].join(" + "),
  );
  const all = ({ options, preconditioner }: Named): Options => ({
    ...preconditioner?.options,
    ...options,
  });
  return runs.map((run, i) => {
    const twins = runs.filter((_, j) => plain[j] === plain[i]);
    const differences = Object.entries(all(run))
      .filter(([key, value]) => twins.some((twin) => String(all(twin)[key]) !== String(value)))
      .flatMap(([key, value]) => optionTexts(t, key, value));
    return run.label || [plain[i], ...differences].join(", ");
  });
}
