import type { Catalogues } from "../../i18n/catalogue.ts";
import { escapeHtml } from "../../packaging/shell.ts";
import type { Lesson } from "./lessons.ts";

/** The terms in the language's own alphabetical order, each with its name in the other languages. */
export function termList(
  glossary: Lesson,
  lessons: Lesson[],
  language: string,
  catalogues: Catalogues,
): string {
  const { compare } = new Intl.Collator(language);
  const others = Object.keys(glossary.texts).filter((code) => code !== language);
  const entries = (glossary.texts[language]?.terms ?? []).map(({ lesson, name, html }, i) => {
    const translations = others.map(
      (code) => `<i lang="${code}">${escapeHtml(glossary.texts[code]?.terms[i]?.name ?? "")}</i>`,
    );
    const number = lessons.findIndex(({ slug }) => slug === lesson) + 1;
    const link = `<a href="${escapeHtml(lesson)}.html">${escapeHtml(catalogues[language]?.site.lesson ?? "")} ${number}</a>`;
    return {
      name,
      html: `<div class="term"><dt><b>${escapeHtml(name)}</b> ${translations.join(" ")} ${link}</dt><dd>${html}</dd></div>`,
    };
  });
  return `<dl class="glossary">${entries
    .sort((a, b) => compare(a.name, b.name))
    .map(({ html }) => html)
    .join("\n")}</dl>`;
}
