/** Answers the exercises of a lesson as a student would. */

import { evaluateMeasure } from "../../web/engine/measures.ts";
import { withSettings } from "../../web/engine/paths.ts";
import { Numbers } from "../../web/i18n/numbers.ts";
import { coreSeed } from "../../web/model/exercise-spec.ts";
import { placeOf } from "../../web/model/figure.ts";
import { LessonRunner } from "../../web/site/lesson-data/lesson-runner.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";
import { catalogues, expect } from "./support.ts";

const { engine } = new LessonRunner(await loadCompiledCore(), catalogues);

export const specOf = async (exercise) => JSON.parse(await exercise.getAttribute("spec"));

export async function check(exercise, verdict) {
  await exercise.locator(".check").click();
  await expect(exercise.locator(".feedback > .verdict").first()).toHaveAttribute(
    "data-verdict",
    verdict,
  );
}

/** Each blank of a computation by hand, with its right value. */
export async function blanksOf(exercise, seed = 1) {
  const spec = await specOf(exercise);
  const { quantities } = await engine.worksheet(spec.exercise, coreSeed(spec, seed));
  return quantities.flatMap(({ given, result: { rows } }, quantity) =>
    (given ? [] : rows[0].flatMap((_, j) => rows.map((row) => row[j]))).map((value, entry) => ({
      value,
      input: exercise.locator(`[data-quantity="${quantity}"] [data-entry="${entry}"]`),
    })),
  );
}

export async function turn(root, path, place) {
  const control = root.locator(`[data-control="${path}"]`);
  if (await control.locator("input").count()) await control.locator("input").fill(String(place));
  else await control.locator("button").nth(place).click();
}

async function choose(exercise, right) {
  const count = await exercise.getByRole("radio").count();
  const explanations = new Set();
  for (const i of [...Array(count).keys()].filter((i) => i !== right).concat(right)) {
    await exercise.getByRole("radio").nth(i).check();
    await check(exercise, i === right ? "right" : "wrong");
    explanations.add(await exercise.locator(".verdict").innerText());
  }
  expect(explanations.size).toBe(count);
}

/** Wrongly, then rightly. `right` is the choice that the lesson's text marks. */
export const answerers = {
  // Fractions in English, and decimal commas in Spanish.
  async hand(exercise, _spec, language) {
    const numbers = new Numbers(language);
    const written = (value) =>
      language === "en" ? numbers.value(value) : numbers.editable(Number(value.toPrecision(3)));
    const blanks = await blanksOf(exercise);
    const last = blanks.at(-1);
    for (const { input, value } of blanks)
      await input.fill(written(input === last.input ? value + 7 : value));
    await check(exercise, "wrong");
    await expect(last.input).toHaveAttribute("aria-invalid", "true");
    await last.input.fill(written(last.value));
    await check(exercise, "right");
  },
  choice: (exercise, _spec, _language, right) => choose(exercise, right),
  async predict(exercise, spec, language, right) {
    await expect(exercise.locator("krylov-lab")).toHaveCount(0);
    if (spec.outcomes) await choose(exercise, right);
    else {
      const value = await evaluateMeasure(engine, spec);
      await exercise.locator(".guess").fill(String(5 * value + 3));
      await check(exercise, "wrong");
      await exercise.locator(".guess").fill(new Numbers(language).quoted(value));
      await check(exercise, "right");
    }
    await exercise.locator("krylov-lab").scrollIntoViewIfNeeded();
    await expect(exercise.locator(".lab")).toHaveAttribute("data-position");
  },
  async goal(exercise, { controls, experiment, solutions }) {
    await check(exercise, "wrong");
    await expect(exercise.locator(".figure-controls")).toBeVisible();
    for (const control of controls) {
      await turn(exercise, control.set, placeOf(control, withSettings(experiment, solutions[0])));
    }
    await expect(exercise.locator(".verdict")).toHaveCount(0);
    await check(exercise, "right");
  },
};
