/** Reads lesson folders, and refuses one that would show a student something broken or false. */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Translator } from "../i18n/translator.ts";
import { type Exercise, prepareExercise } from "./exercises.ts";
import { checkClaims, type Facts, factsOf } from "./facts.ts";
import { checkFigure } from "./figures.ts";
import { type LessonData, lessonDataFrom } from "./lesson-data.ts";
import { type Material, renderText, type Text } from "./markdown.ts";
import { checkSameShape } from "./shape.ts";
import type { Workshop } from "./workshop.ts";

export interface Lesson extends Material {
  /** By language. */
  texts: Record<string, Text>;
}

export interface Course {
  home: Lesson;
  glossary: Lesson | undefined;
  lessons: Lesson[];
}

/** UTF-8, UTF-16 with its mark, or what an older Windows editor saves. */
function readText(file: string): string {
  const bytes = readFileSync(file);
  const wide = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0];
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Streaming keeps Node from reading this encoding as Latin-1, which has no dashes or quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

async function materialOf(
  slug: string,
  data: LessonData,
  workshop: Workshop,
  onFacts?: (facts: Facts) => void,
): Promise<Material> {
  for (const [id, { experiment, state: _state, ...figure }] of Object.entries(data.figures)) {
    await workshop.at(`figure "${id}"`, () => checkFigure(experiment, figure, workshop.core));
  }
  const facts = await factsOf(data, workshop);
  onFacts?.(facts);
  checkClaims(data, facts);
  const exercises = new Map<string, Exercise>();
  for (const [id, exercise] of Object.entries(data.exercises)) {
    exercises.set(
      id,
      await workshop.at(`exercise "${id}"`, () => prepareExercise(id, exercise, data, workshop)),
    );
  }
  return {
    slug,
    version: data.version,
    figures: new Map(Object.entries(data.figures)),
    facts,
    exercises,
  };
}

/** `onFacts` hears them before any claim can fail. */
export async function readLesson(
  folder: string,
  workshop: Workshop,
  onFacts?: (facts: Facts) => void,
): Promise<Lesson> {
  const reading = <Value>(
    name: string,
    use: (text: string) => Value | Promise<Value>,
  ): Promise<Value> => workshop.at(join(folder, name), () => use(readText(join(folder, name))));
  const slug = basename(folder) === "home" ? "index" : basename(folder).replace(/^\d+-/, "");
  const material = await reading("experiments.json", (json) =>
    materialOf(slug, lessonDataFrom(json), workshop, onFacts),
  );
  const texts: Record<string, Text> = {};
  for (const [language, catalogue] of Object.entries(workshop.catalogues)) {
    texts[language] = await reading(`${language}.md`, (markdown) => {
      const text = renderText(markdown, material, new Translator(language, catalogue));
      checkSameShape(text.shape, Object.values(texts)[0]?.shape ?? text.shape);
      return text;
    });
  }
  return { ...material, texts };
}

function checkLinks(pages: Lesson[]): void {
  for (const [i, { slug, texts }] of pages.entries()) {
    if (slug === "workbench" || pages.findIndex((page) => page.slug === slug) < i)
      throw new Error(`Two pages would have the name "${slug}".`);
    for (const link of Object.values(texts).flatMap(({ links }) => links)) {
      const [, target, id] = /^([\w-]+)\.html(?:#([\w-]+))?$/.exec(link) ?? [];
      const page = pages.find((each) => each.slug === target);
      const found = page && (!id || page.figures.has(id) || page.exercises.has(id));
      if (target && target !== "workbench" && !found)
        throw new Error(`The lesson "${slug}" links to ${link}, which is not in the course.`);
    }
  }
}

/** `home/`, `glossary/` if there is one, and each `NN-slug/` in the order of its number. */
export async function readCourse(folder: string, workshop: Workshop): Promise<Course> {
  const read = (name: string): Promise<Lesson> => readLesson(join(folder, name), workshop);
  const names = readdirSync(folder).filter((name) => /^\d+-/.test(name));
  const home = await read("home");
  const glossary = existsSync(join(folder, "glossary")) ? await read("glossary") : undefined;
  const lessons: Lesson[] = [];
  for (const name of names.sort(new Intl.Collator("en", { numeric: true }).compare))
    lessons.push(await read(name));
  checkLinks([home, ...(glossary ? [glossary] : []), ...lessons]);
  return { home, glossary, lessons };
}
