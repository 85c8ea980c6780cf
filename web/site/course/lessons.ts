/** Reads lesson folders, and refuses one that would show a student something broken or false. */

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { checkSweep } from "../../engine/sweep.ts";
import type { Catalogue } from "../../i18n/catalogue.ts";
import { Translator } from "../../i18n/translator.ts";
import { checkControls } from "../../model/control-check.ts";
import { type Exercise, prepareExercise } from "../lesson-data/exercises.ts";
import { checkClaims, type Facts, factsOf } from "../lesson-data/facts.ts";
import { checkFigure } from "../lesson-data/figures.ts";
import type { LessonRunner } from "../lesson-data/lesson-runner.ts";
import { type LessonData, lessonDataFrom } from "../lesson-data/schema.ts";
import { withImages } from "../lesson-text/images.ts";
import { type LessonContent, renderText, type Text } from "../lesson-text/markdown.ts";
import { checkSameShape } from "../lesson-text/shape.ts";

export interface Lesson extends LessonContent {
  /** By language. */
  texts: Record<string, Text>;
}

export interface Course {
  home: Lesson;
  glossary: Lesson | undefined;
  guide: Lesson | undefined;
  languages: string[];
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

async function contentOf(
  slug: string,
  data: LessonData,
  runner: LessonRunner,
  onFacts?: (facts: Facts) => void,
): Promise<LessonContent> {
  for (const [id, { experiment, state: _state, ...figure }] of Object.entries(data.figures)) {
    await runner.at(`figure "${id}"`, async () => {
      const { controls } = checkFigure(experiment, figure, runner.core);
      if (experiment.sweep) await checkSweep(runner.engine, experiment);
      await checkControls(runner.engine, experiment, controls);
    });
  }
  const facts = await factsOf(data, runner);
  onFacts?.(facts);
  checkClaims(data, facts);
  const exercises = new Map<string, Exercise>();
  for (const [id, exercise] of Object.entries(data.exercises)) {
    exercises.set(
      id,
      await runner.at(`exercise "${id}"`, () => prepareExercise(id, exercise, data, runner)),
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

/** Those that any of the folders is written in; then each must be. With none, all are asked for. */
function languagesIn(folders: string[], { catalogues }: LessonRunner): string[] {
  const all = Object.keys(catalogues);
  const used = all.filter((code) =>
    folders.some((folder) => existsSync(join(folder, `${code}.md`))),
  );
  return used.length > 0 ? used : all;
}

/** `onFacts` hears them before any claim can fail. */
export async function readLesson(
  folder: string,
  runner: LessonRunner,
  onFacts?: (facts: Facts) => void,
  languages = languagesIn([folder], runner),
): Promise<Lesson> {
  const withFile = <Value>(
    name: string,
    use: (text: string) => Value | Promise<Value>,
  ): Promise<Value> => runner.at(join(folder, name), () => use(readText(join(folder, name))));
  const slug = basename(folder) === "home" ? "index" : basename(folder).replace(/^\d+-/, "");
  const content = await withFile("experiments.json", (json) =>
    contentOf(slug, lessonDataFrom(json), runner, onFacts),
  );
  const texts: Record<string, Text> = {};
  for (const language of languages) {
    const catalogue = runner.catalogues[language] as Catalogue;
    texts[language] = await withFile(`${language}.md`, (markdown) => {
      const text = renderText(markdown, content, new Translator(language, catalogue));
      checkSameShape(text.shape, Object.values(texts)[0]?.shape ?? text.shape);
      return { ...text, html: withImages(text.html, folder) };
    });
  }
  return { ...content, texts };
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

/** For a course that has no `home/`. */
function plainHome(languages: string[], { catalogues }: LessonRunner): Lesson {
  const content: LessonContent = {
    slug: "index",
    version: 2,
    figures: new Map(),
    exercises: new Map(),
    facts: new Map(),
  };
  const texts = languages.map((code) => {
    const t = new Translator(code, catalogues[code] as Catalogue);
    const { name, ownCourse } = t.catalogue.site;
    return [code, renderText(`# ${name}\n\n${ownCourse}\n`, content, t)];
  });
  return { ...content, texts: Object.fromEntries(texts) };
}

/** One lesson; or each `NN-slug/` in the order of its number, with any `home/`, `glossary/` and `guide/`. */
export async function readCourse(folder: string, runner: LessonRunner): Promise<Course> {
  const numbered = readdirSync(folder)
    .filter((name) => /^\d+-/.test(name) && statSync(join(folder, name)).isDirectory())
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  const folders = existsSync(join(folder, "experiments.json"))
    ? [folder]
    : numbered.map((name) => join(folder, name));
  const languages = languagesIn([...folders, join(folder, "home")], runner);
  const read = (path: string): Promise<Lesson> => readLesson(path, runner, undefined, languages);
  const optional = (name: string): Promise<Lesson> | undefined =>
    existsSync(join(folder, name)) ? read(join(folder, name)) : undefined;
  const home = (await optional("home")) ?? plainHome(languages, runner);
  const [glossary, guide] = [await optional("glossary"), await optional("guide")];
  const lessons: Lesson[] = [];
  for (const path of folders) lessons.push(await read(path));
  checkLinks([home, glossary ?? [], guide ?? [], lessons].flat());
  return { home, glossary, guide, lessons, languages };
}
