/** Places in an experiment, such as "problem.size", "method.s", "preconditioner" or "tolerance". */

import { isRecord } from "./fields.ts";
import type { Experiment, MethodChoice, Setting } from "./types.ts";

const owners = ["problem", "method", "preconditioner"];
const limits = ["tolerance", "maxIterations", "maxProducts", "precision", "x0"];

type Fields = Readonly<Record<string, unknown>>;

export function isPath(path: unknown): path is string {
  if (typeof path !== "string") return false;
  const [owner = "", option, ...rest] = path.split(".");
  if (option === undefined) return owners.includes(owner) || limits.includes(owner);
  return owners.includes(owner) && option !== "" && rest.length === 0;
}

export function methodsOf({ method, methods }: Experiment): readonly MethodChoice[] {
  return Array.isArray(methods) ? methods : method ? [method] : [];
}

/**
 * Whether each method depends on the path. An option reaches the methods that write it, so the
 * others can stay as a reference; if none does, it reaches all. "method" is the first one.
 */
export function reachedBy(experiment: Experiment, path: string): boolean[] {
  const methods = methodsOf(experiment);
  const [owner, option] = path.split(".");
  if (owner !== "method") return methods.map(() => true);
  if (option === undefined) return methods.map((_, i) => i === 0);
  const writes = methods.map((method) => isRecord(method) && Object.hasOwn(method, option));
  return writes.includes(true) ? writes : methods.map(() => true);
}

/** The problem, method or preconditioner that the path is in, or the value of a limit. */
export function ownerAt(experiment: Experiment, path: string): unknown {
  const [owner = ""] = path.split(".");
  return owner === "method"
    ? methodsOf(experiment)[reachedBy(experiment, path).indexOf(true)]
    : (experiment as unknown as Fields)[owner];
}

/** Null where nothing is set. */
export function settingAt(experiment: Experiment, path: string): Setting {
  const [, option] = path.split(".");
  const owner = ownerAt(experiment, path);
  const value = option === undefined ? owner : isRecord(owner) ? owner[option] : undefined;
  return (value ?? null) as Setting;
}

export function withSetting(experiment: Experiment, path: string, value: Setting): Experiment {
  const [owner = "", option] = path.split(".");
  const changed = (old: unknown): unknown =>
    option === undefined ? value : { ...(old as Fields), [option]: value };
  if (owner !== "method" || !Array.isArray(experiment.methods)) {
    return { ...experiment, [owner]: changed(ownerAt(experiment, path)) };
  }
  const reached = reachedBy(experiment, path);
  const methods = experiment.methods.map((old, i) => (reached[i] ? changed(old) : old));
  return { ...experiment, methods };
}

export function withSettings(
  experiment: Experiment,
  settings: Readonly<Record<string, Setting>> = {},
): Experiment {
  return Object.entries(settings).reduce(
    (changed, [path, value]) => withSetting(changed, path, value),
    experiment,
  );
}

/** The experiment with only one of its methods, and without its sweep. */
export function singleRun(experiment: Experiment, method: number): Experiment {
  const { methods: _methods, sweep: _sweep, ...rest } = experiment;
  const chosen = methodsOf(experiment)[method];
  if (!chosen?.preconditioner) return { ...rest, method: chosen };
  const { preconditioner, ...plain } = chosen;
  return { ...rest, method: plain, preconditioner };
}

export function sameSetting(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b)
    return (a ?? null) === (b ?? null);
  const keys = Object.keys({ ...a, ...b });
  return keys.every((key) => sameSetting((a as Fields)[key], (b as Fields)[key]));
}
