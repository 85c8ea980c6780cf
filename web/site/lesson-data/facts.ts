/** The numbers that a lesson quotes and the claims that it makes, from the core at build time. */

import { evaluateMeasure, type MeasuredValue, type MeasureRequest } from "../../engine/measures.ts";
import { methodsOf } from "../../engine/paths.ts";
import { evaluate } from "./formula.ts";
import { experimentOf, type LessonRunner } from "./lesson-runner.ts";
import type { FactData, LessonData } from "./schema.ts";

export interface Fact extends Pick<FactData, "digits" | "fraction"> {
  value: MeasuredValue;
}
export type Facts = ReadonlyMap<string, Fact>;

export function factIn(facts: Facts, name: string): Fact {
  const fact = facts.get(name);
  if (!fact) throw new Error(`there is no fact "${name}"`);
  return fact;
}

export async function answerTo(
  question: MeasureRequest,
  { engine }: LessonRunner,
): Promise<MeasuredValue> {
  const count = methodsOf(question.experiment).length;
  if (count > 0 && (question.method ?? 0) >= count)
    throw new Error(`"method" counts from 0, and there are ${count}`);
  const value = await evaluateMeasure(engine, question);
  if (value === undefined) throw new Error(`"${question.measure}" leads to no number and no word`);
  return value;
}

async function valueOfFact(
  fact: FactData,
  known: Facts,
  data: LessonData,
  runner: LessonRunner,
): Promise<MeasuredValue> {
  const { formula, measure } = fact;
  if (measure !== undefined && formula === undefined) {
    return answerTo({ ...fact, measure, experiment: experimentOf(fact, data) }, runner);
  }
  if (formula === undefined || measure !== undefined)
    throw new Error('it needs either "measure" or "formula"');
  const value = evaluate(formula, (name) => factIn(known, name).value);
  if (typeof value !== "number" || !Number.isFinite(value))
    throw new Error(`its formula gives ${value}`);
  return value;
}

/** In the order written, so that a formula can use the facts above it. */
export async function factsOf(data: LessonData, runner: LessonRunner): Promise<Facts> {
  const facts = new Map<string, Fact>();
  for (const [name, fact] of Object.entries(data.facts)) {
    const value = await runner.at(`fact "${name}"`, () => valueOfFact(fact, facts, data, runner));
    facts.set(name, { value, digits: fact.digits, fraction: fact.fraction });
  }
  return facts;
}

/** What is wrong with a claim, if anything. */
function faultOf(formula: string, facts: Facts): string | undefined {
  const used = new Set<string>();
  try {
    const holds = evaluate(formula, (name) => {
      const { value } = factIn(facts, name);
      used.add(`${name} = ${value}`);
      return value;
    });
    if (typeof holds !== "boolean" || used.size === 0) return "compares no facts";
    return holds ? undefined : `is false: ${formula}, with ${[...used].join(", ")}`;
  } catch (error) {
    return `cannot be checked: ${error instanceof Error ? error.message : error}`;
  }
}

export function checkClaims({ claims }: LessonData, facts: Facts): void {
  const faults = Object.entries(claims).flatMap(([claim, formula]) => {
    const fault = faultOf(formula, facts);
    return fault ? [`the claim "${claim}" ${fault}`] : [];
  });
  if (faults.length > 0) throw new Error(faults.join("\n"));
}
