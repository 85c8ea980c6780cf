/** `krylov-lab solve`: a matrix or an experiment in, a table or JSON out. */

import { describe, inspect, solve, sweep } from "../api.ts";
import { toCoded } from "../engine/error.ts";
import { methodsOf, singleRun } from "../engine/paths.ts";
import { requestsFrom } from "../engine/request.ts";
import type { Experiment, Run, Setting } from "../engine/types.ts";
import { runNames, settingText } from "../i18n/settings.ts";
import type { Translator } from "../i18n/translator.ts";
import { outcomeOf } from "../model/outcome.ts";
import { argumentsIn, type Command, exitCodes } from "./command.ts";
import { experimentFrom, solveFlags } from "./experiment.ts";
import { RefusalWithRemedies, type Suggestion, suggestionsFor } from "./remedies.ts";

interface Line {
  /** With the one method of this run. */
  experiment: Experiment;
  run: Run;
  /** Of a sweep. */
  value?: Setting;
  /** Not of a sweep. */
  remedies?: Suggestion[];
}

async function withMethod(experiment: Experiment): Promise<Experiment> {
  if (experiment.method !== undefined || experiment.methods !== undefined) return experiment;
  const { advice } = await inspect(experiment.problem);
  const name = advice.find(({ verdict }) => verdict === "recommended")?.method ?? "gmres";
  return { ...experiment, method: { name } };
}

async function lineOf(t: Translator, experiment: Experiment): Promise<Line> {
  const run = await solve(experiment, { language: t.language }).catch(async (error: unknown) => {
    const refused = toCoded(error);
    if (refused.details.finding === undefined) throw error;
    throw new RefusalWithRemedies(refused, await suggestionsFor(t, experiment, refused));
  });
  return { experiment, run, remedies: await suggestionsFor(t, experiment, run) };
}

async function linesOf(t: Translator, experiment: Experiment): Promise<Line[]> {
  if (experiment.sweep)
    return (await sweep(experiment, { language: t.language })).flatMap(({ points }) => points);
  const lines: Line[] = [];
  for (const place of requestsFrom(experiment).keys())
    lines.push(await lineOf(t, singleRun(experiment, place)));
  return lines;
}

function namesOf(t: Translator, lines: Line[], over: string | undefined): string[] {
  const named = lines.map(({ experiment, run }) => {
    const { name = "", label } = methodsOf(experiment)[0] ?? {};
    const { name: helper, ...options } = experiment.preconditioner ?? {};
    return {
      name,
      label,
      options: run.options,
      ...(helper && { preconditioner: { name: helper, options } }),
    };
  }) as Parameters<typeof runNames>[1];
  if (over === undefined) return runNames(t, named);
  return named.map(
    (each, i) =>
      `${runNames(t, [each])}; ${over} = ${settingText(t, over, lines[i]?.value ?? null)}`,
  );
}

function tableOf(t: Translator, lines: Line[], names: string[]): string[] {
  const rows = [
    (["method", "outcome", "iterations", "products", "trueResiduals"] as const).map((key) =>
      t.text(key),
    ),
    ...lines.map(({ run }, i) => [
      names[i] ?? "",
      t.name("statuses", outcomeOf(run)),
      String(run.iterations),
      String(run.products),
      run.trueResidual.toExponential(2),
    ]),
  ];
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row.map((cell, j) => (j < 2 ? cell.padEnd(width(j)) : cell.padStart(width(j)))).join("  "),
  );
}

const succeeded = ({ run }: Line): boolean => ["converged", "finished"].includes(outcomeOf(run));

export const solveCommand: Command = async (t, words) => {
  const given = argumentsIn(t, words, solveFlags);
  const experiment = await withMethod(await experimentFrom(t, given));
  const lines = await linesOf(t, experiment);
  const problem = await describe(lines[0]?.experiment.problem ?? experiment.problem);
  const names = namesOf(t, lines, experiment.sweep?.over);
  if (given.last("json") !== undefined) {
    const runs = lines.map(({ experiment: { method }, run, value, remedies }, i) => ({
      name: names[i],
      method: method?.name,
      value,
      ...run,
      remedies,
    }));
    const listed = (_: string, value: unknown): unknown =>
      value instanceof Float64Array ? Array.from(value) : value;
    console.log(JSON.stringify({ version: 1, problem, runs }, listed));
  } else {
    const { rows, columns, nonzeros } = problem;
    const remarks = lines.flatMap((line, i) =>
      [...line.run.warnings, ...(succeeded(line) ? [] : [line.run]), ...(line.remedies ?? [])].map(
        ({ message }) => `${names[i]}: ${message}`,
      ),
    );
    const text = [
      t.text("sparseSize", { rows, columns, nonzeros }),
      "",
      ...tableOf(t, lines, names),
      ...(remarks.length > 0 ? ["", ...remarks] : []),
    ];
    console.log(text.map((line) => line.replace(/\p{Cc}/gu, "?")).join("\n"));
  }
  return lines.every(succeeded) ? exitCodes.success : exitCodes.notConverged;
};
