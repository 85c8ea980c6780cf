/** Checks lesson folders as the build does, and prints their facts for whoever is writing them. */

import { readLesson } from "./course/lessons.ts";
import type { Facts } from "./lesson-data/facts.ts";
import { LessonRunner } from "./lesson-data/lesson-runner.ts";
import { readCatalogues } from "./project/catalogues.ts";
import { loadCompiledCore } from "./project/compiled-core.ts";

function printFacts(facts: Facts): void {
  for (const [name, { value }] of facts) console.log(`  ${name} = ${value}`);
}

const runner = new LessonRunner(await loadCompiledCore(), readCatalogues());
for (const folder of process.argv.slice(2)) {
  console.log(folder);
  try {
    const { figures, exercises } = await readLesson(folder, runner, printFacts);
    for (const [id, { spec }] of exercises) {
      if (spec.kind === "goal")
        console.log(`  "${id}" is reached by ${JSON.stringify(spec.solutions)}`);
    }
    console.log(`  No fault in ${figures.size} figures and ${exercises.size} exercises.`);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
