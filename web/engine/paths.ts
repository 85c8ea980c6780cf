/** Places in an experiment, such as "problem.size", "method.s", "preconditioner" or "tolerance". */

import { isRecord } from "./fields.ts";
import type { Experiment, MethodChoice, Setting } from "./types.ts";

const owners = ["problem", "method", "preconditioner"];
const limits = ["tolerance", "maxIterations", "maxProducts", "precision", "relativeTo", "x0"];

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

const writes = (choice: unknown, option: string): boolean =>
  isRecord(choice) && Object.hasOwn(choice, option);

/** A method's own preconditioner, which overrules that of the experiment. */
const ownOf = (method: unknown): unknown =>
  isRecord(method) ? (method.preconditioner ?? undefined) : undefined;

/**
 * An option reaches the preconditioners that run and write it. Otherwise, like the name and the
 * whole choice, it reaches the experiment's, or the methods' own if these are all that run.
 */
function preconditionersReached(experiment: Experiment, option: string | undefined): boolean[] {
  const own = methodsOf(experiment).map(ownOf);
  const whole = option === undefined || option === "name";
  const written = own.map((each) => !whole && writes(each ?? experiment.preconditioner, option));
  if (written.includes(true)) return written;
  const shared = own.includes(undefined) && (whole || experiment.preconditioner != null);
  const onlyOwn = !shared && own.some(Boolean);
  return own.map((each) => (each !== undefined) === onlyOwn);
}

/**
 * Whether each method depends on the path. An option reaches the methods that write it, so the
 * others can stay as a reference; if none does, it reaches all. "method" is the first one.
 */
export function reachedBy(experiment: Experiment, path: string): boolean[] {
  const methods = methodsOf(experiment);
  const [owner, option] = path.split(".");
  if (owner === "preconditioner") return preconditionersReached(experiment, option);
  if (owner !== "method") return methods.map(() => true);
  if (option === undefined) return methods.map((_, i) => i === 0);
  const written = methods.map((method) => writes(method, option));
  return written.includes(true) ? written : methods.map(() => true);
}

/** The problem, method or preconditioner that the path is in, or the value of a limit. */
export function ownerAt(experiment: Experiment, path: string): unknown {
  const [owner = ""] = path.split(".");
  const first = methodsOf(experiment)[reachedBy(experiment, path).indexOf(true)];
  if (owner === "method") return first;
  const own = owner === "preconditioner" ? ownOf(first) : undefined;
  return own ?? (experiment as unknown as Fields)[owner];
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
  if (owner !== "method" && owner !== "preconditioner") {
    return { ...experiment, [owner]: changed(ownerAt(experiment, path)) };
  }
  const reached = reachedBy(experiment, path);
  const withMethods = (change: (old: unknown) => unknown): Experiment =>
    (Array.isArray(experiment.methods)
      ? {
          ...experiment,
          methods: experiment.methods.map((old, i) => (reached[i] ? change(old) : old)),
        }
      : { ...experiment, method: change(experiment.method) }) as Experiment;
  if (owner === "method") return withMethods(changed);

  const own = methodsOf(experiment).flatMap((method, i) => (reached[i] ? [ownOf(method)] : []));
  const inMethods = !own.some(Boolean)
    ? experiment
    : withMethods((old) => {
        if (ownOf(old) === undefined) return old;
        const { preconditioner, ...plain } = old as Fields;
        // A whole choice moves to the experiment, or null would uncover the one that it overruled.
        return option === undefined ? plain : { ...plain, preconditioner: changed(preconditioner) };
      });
  const shared = option === undefined || own.length === 0 || own.includes(undefined);
  if (!shared) return inMethods;
  return {
    ...inMethods,
    preconditioner: changed(experiment.preconditioner) as Experiment["preconditioner"],
  };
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
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b)
    return (a ?? null) === (b ?? null);
  const keys = Object.keys({ ...a, ...b });
  return keys.every((key) => sameSetting((a as Fields)[key], (b as Fields)[key]));
}
