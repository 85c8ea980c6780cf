/** From the files and flags of `solve` to an experiment. */

import { createReadStream, existsSync, statSync } from "node:fs";
import { refusal } from "../engine/error.ts";
import { fieldsOf } from "../engine/fields.ts";
import { mostExperimentBytes, mostFileBytes, tooLarge } from "../engine/limits.ts";
import type { Choice, Experiment } from "../engine/types.ts";
import type { Translator } from "../i18n/translator.ts";
import { decodedText, startsAsJson } from "../io/text-file.ts";
import { type Arguments, UsageError } from "./command.ts";

export const solveFlags = {
  method: { type: "string", short: "m" },
  preconditioner: { type: "string", short: "p" },
  rhs: { type: "string", short: "b" },
  x0: { type: "string" },
  tolerance: { type: "string" },
  "max-iterations": { type: "string" },
  "max-products": { type: "string" },
  "relative-to": { type: "string" },
  negate: { type: "boolean" },
  "scale-rows": { type: "boolean" },
  "read-as": { type: "string" },
  json: { type: "boolean" },
} as const;

/** Stops at the first piece that shows the file to be too large. */
async function bytesOf(t: Translator, file: string, input: string): Promise<Uint8Array> {
  if (file !== "-" && !existsSync(file)) throw new UsageError(t.cli("noSuchFile", { file }));
  const known = file === "-" ? 0 : statSync(file).size;
  const pieces: Uint8Array[] = [];
  let [length, most] = [0, mostFileBytes];
  try {
    for await (const piece of file === "-" ? process.stdin : createReadStream(file)) {
      if (length === 0 && input === "matrix" && startsAsJson(piece)) most = mostExperimentBytes;
      length += piece.length;
      if (Math.max(length, known) > most) break;
      pieces.push(piece);
    }
  } catch (error) {
    throw new UsageError(t.cli("unreadable", { file, cause: (error as Error).message }));
  }
  if (Math.max(length, known) > most) throw tooLarge({ input }, most);
  return Buffer.concat(pieces);
}

function valueIn(text: string): unknown {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** "idrs:s=8,shadow=r0". */
function choiceIn(t: Translator, text: string): Choice {
  const [name, options, ...extra] = text.split(":");
  const pairs = options?.split(/,(?=\w+=)/).map((pair) => pair.split("=")) ?? [];
  if (extra.length > 0 || pairs.some(({ length }) => length !== 2))
    throw new UsageError(t.cli("badChoice", { text }));
  return { ...Object.fromEntries(pairs.map(([key, value = ""]) => [key, valueIn(value)])), name };
}

function parsed(bytes: Uint8Array): Record<string, unknown> {
  try {
    return JSON.parse(decodedText(bytes));
  } catch {
    throw refusal("not-an-experiment");
  }
}

/** The flags go over what an experiment file says. */
export async function experimentFrom(
  t: Translator,
  { positionals, all, last }: Arguments<keyof typeof solveFlags>,
): Promise<Experiment> {
  const [file, ...others] = positionals;
  if (file === undefined || others.length > 0)
    throw new UsageError(`${t.cli("needsOneFile")} ${t.cli("seeHelp")}`);
  const readAs = all("read-as");
  const columns = async (input: "rhs" | "x0"): Promise<unknown> => {
    const text = last(input) ?? "";
    const generated = /^(ones|zeros|image|consistent|random)(:|$)/.test(text) && !existsSync(text);
    return generated ? choiceIn(t, text) : { bytes: await bytesOf(t, text, input), readAs };
  };

  const bytes = await bytesOf(t, file, "matrix");
  const fields: Record<string, unknown> = startsAsJson(bytes)
    ? parsed(bytes)
    : { problem: { matrix: { bytes, readAs } } };
  const setInProblem = (name: string, value: unknown): void => {
    fields.problem = { ...fieldsOf(fields.problem, "problem"), [name]: value };
  };
  if (last("rhs") !== undefined) setInProblem("rhs", await columns("rhs"));
  if (last("negate") !== undefined) setInProblem("negate", true);
  if (last("scale-rows") !== undefined) setInProblem("scaleRows", true);
  if (last("x0") !== undefined) fields.x0 = await columns("x0");
  const methods = all("method").map((text) => choiceIn(t, text));
  if (methods.length > 0) Object.assign(fields, { method: undefined, methods });
  for (const text of all("preconditioner")) fields.preconditioner = choiceIn(t, text);
  for (const text of all("tolerance")) fields.tolerance = valueIn(text);
  for (const text of all("relative-to")) fields.relativeTo = text;
  for (const text of all("max-iterations")) fields.maxIterations = valueIn(text);
  for (const text of all("max-products")) fields.maxProducts = valueIn(text);
  // The engine checks it, as it does any experiment.
  return fields as unknown as Experiment;
}
