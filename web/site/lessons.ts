import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Core, unwrap } from "../engine/core.ts";
import { toCoded } from "../engine/error.ts";
import { requestsFrom } from "../engine/request.ts";
import type { Catalogues } from "../i18n/catalogue.ts";
import { Translator } from "../i18n/translator.ts";
import { type Figure, renderText, type Text } from "./markdown.ts";

const lessonVersion = 1;

export interface Lesson {
  slug: string;
  figures: Record<string, Figure>;
  /** By language. */
  texts: Record<string, Text>;
}

export interface Course {
  home: Lesson;
  lessons: Lesson[];
}

function reading<Value>(file: string, use: (text: string) => Value): Value {
  try {
    return use(readFileSync(file, "utf8"));
  } catch (error) {
    throw new Error(`${file}: ${error instanceof Error ? error.message : error}`);
  }
}

/** A figure that the engine would refuse fails the build, not the student. */
function checkFigure(id: string, { experiment }: Figure, core: Core, catalogues: Catalogues): void {
  try {
    for (const request of requestsFrom(experiment)) unwrap(core.openStepper(request, 0)).delete();
  } catch (error) {
    throw new Error(`figure "${id}": ${new Translator("en", catalogues.en).error(toCoded(error))}`);
  }
}

export function readLesson(
  folder: string,
  slug: string,
  core: Core,
  catalogues: Catalogues,
): Lesson {
  const figures = reading(join(folder, "experiments.json"), (text) => {
    const data: { version?: unknown; figures?: Record<string, Figure> } = JSON.parse(
      text.replace(/^\uFEFF/, ""),
    );
    if (data.version !== lessonVersion) throw new Error(`"version" must be ${lessonVersion}`);
    for (const [id, figure] of Object.entries(data.figures ?? {}))
      checkFigure(id, figure, core, catalogues);
    return data.figures ?? {};
  });
  let model: string[] | undefined;
  const texts = Object.entries(catalogues).map(([language, catalogue]) =>
    reading(join(folder, `${language}.md`), (markdown): [string, Text] => {
      const text = renderText(markdown, figures, catalogue);
      const { shape } = text;
      model ??= shape;
      const differs = [...model, undefined].findIndex((kind, i) => kind !== shape[i]);
      if (differs >= 0)
        throw new Error(`block ${differs + 1} is not of the same kind in every language`);
      return [language, text];
    }),
  );
  return { slug, figures, texts: Object.fromEntries(texts) };
}

/** `home/`, and each `NN-slug/` in the order of its number. */
export function readCourse(folder: string, core: Core, catalogues: Catalogues): Course {
  const names = readdirSync(folder).filter((name) => /^\d+-/.test(name));
  return {
    home: readLesson(join(folder, "home"), "index", core, catalogues),
    lessons: names
      .sort()
      .map((name) => readLesson(join(folder, name), name.replace(/^\d+-/, ""), core, catalogues)),
  };
}
