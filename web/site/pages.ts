/** The HTML of the site. Every address is relative, so it works from disk and under any path. */

import type { Catalogue, Catalogues } from "../i18n/catalogue.ts";
import { termList } from "./glossary.ts";
import {
  counter,
  keyHeading,
  kicker,
  lecturersPanel,
  preparingNote,
  progressPanel,
} from "./lesson-panels.ts";
import type { Course, Lesson } from "./lessons.ts";
import { escapeHtml, type Text } from "./markdown.ts";

const icon = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" fill="none" stroke="#0072b2" stroke-width="3"><ellipse cx="16" cy="16" rx="16" ry="10" transform="rotate(-45 16 16)"/><path d="M5 25h8l4-10"/></svg>',
)}`;

interface Shell {
  language: string;
  title: string;
  description: string;
  /** From the page to the root of the site. */
  root: string;
  scripts: string[];
  body: string;
}

function shell({ language, title, description, root, scripts, body }: Shell): string {
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<meta name="description" content="${escapeHtml(description)}">
<link rel="icon" href="${icon}">
<link rel="stylesheet" href="${root}site.css">
${scripts.map((script) => `<script defer src="${root}${script}"></script>`).join("\n")}
</head>
${body}
</html>
`;
}

function textOf({ texts }: Lesson, language: string): Text {
  return texts[language] as Text;
}

function contents({ lessons }: Course, language: string, folder: string): string {
  const items = lessons.map((lesson, i) => {
    const { title, summary } = textOf(lesson, language);
    return `<li><a href="${folder}${lesson.slug}.html"><span>${i + 1}</span> <span><b>${escapeHtml(title)}</b>${counter([lesson])}</span> <span class="summary">${summary.replace(/<\/?a\b[^>]*>/g, "")}</span></a></li>`;
  });
  return `<ol class="contents">${items.join("\n")}</ol>`;
}

function neighbours(
  { lessons }: Course,
  place: number,
  language: string,
  { site }: Catalogue,
): string {
  const link = (lesson: Lesson | undefined, rel: string, label: string): string =>
    lesson
      ? `<a rel="${rel}" href="${lesson.slug}.html"><small>${escapeHtml(label)}</small> ${escapeHtml(textOf(lesson, language).title)}</a>`
      : "";
  return `<nav class="neighbours" aria-label="${escapeHtml(site.lessons)}">${link(lessons[place - 1], "prev", site.previous)}${link(lessons[place + 1], "next", site.next)}</nav>`;
}

interface Page {
  slug: string;
  title: string;
  description: string;
  main: string;
  script: string;
}

function page(
  { slug, title, description, main, script }: Page,
  course: Course,
  language: string,
  catalogues: Catalogues,
): string {
  const { site } = catalogues[language] as Catalogue;
  const others = Object.entries(catalogues)
    .filter(([code]) => code !== language)
    .map(
      ([code, other]) =>
        `<a lang="${code}" hreflang="${code}" href="../${code}/${slug}.html">${escapeHtml(other.language)}</a>`,
    );
  const body = `<body data-page="${escapeHtml(slug)}">
<a class="skip" href="#text">${escapeHtml(site.skip)}</a>
<header class="masthead">
<a class="brand" href="index.html">${escapeHtml(site.name)}</a>
<a href="index.html">${escapeHtml(site.lessons)}</a>
<a href="workbench.html">${escapeHtml(site.workbench)}</a>
${course.glossary ? `<a href="glossary.html">${escapeHtml(site.glossary)}</a>` : ""}
<div class="switches">${others.join("")}<button type="button" class="theme" aria-label="${escapeHtml(site.theme)}" title="${escapeHtml(site.theme)}"><svg viewBox="0 0 16 16" aria-hidden="true"><circle cx="8" cy="8" r="7" fill="none" stroke="currentColor" stroke-width="1.4"/><path d="M8 1a7 7 0 0 1 0 14z" fill="currentColor"/></svg></button></div>
</header>
<main id="text">
${main}
</main>
<footer class="colophon">${escapeHtml(site.footer)}</footer>
</body>`;
  const fullTitle = title === site.name ? title : `${title} · ${site.name}`;
  return shell({
    language,
    title: fullTitle,
    description,
    root: "../",
    scripts: ["site.js", script],
    body,
  });
}

function languagePages(
  course: Course,
  language: string,
  catalogues: Catalogues,
): [string, string][] {
  const catalogue = catalogues[language] as Catalogue;
  const { home, glossary, lessons } = course;
  const htmlOf = (lesson: Lesson): string => textOf(lesson, language).html;
  const afterOpening = (lesson: Lesson, more: string): string =>
    htmlOf(lesson).replace("</p>\n", (end) => end + more);
  const mains = new Map(
    lessons.map((lesson, place) => [
      lesson,
      kicker(place + 1, catalogue) +
        afterOpening(lesson, keyHeading(catalogue)) +
        progressPanel([lesson], catalogue) +
        lecturersPanel(lesson, catalogue) +
        neighbours(course, place, language, catalogue) +
        preparingNote(catalogue),
    ]),
  );

  mains.set(
    home,
    afterOpening(home, contents(course, language, "") + progressPanel(lessons, catalogue)),
  );
  if (glossary)
    mains.set(glossary, htmlOf(glossary) + termList(glossary, lessons, language, catalogues));
  const pages = [...mains].map(([lesson, main]): Page => {
    const { title, plainSummary } = textOf(lesson, language);
    return { slug: lesson.slug, title, description: plainSummary, main, script: "krylov-lab.js" };
  });
  return [...pages, workbenchPage(catalogue)].map((each) => [
    `${language}/${each.slug}.html`,
    page(each, course, language, catalogues),
  ]);
}

function workbenchPage({ site }: Catalogue): Page {
  const main = `<h1 class="wide">${escapeHtml(site.workbench)}</h1>
<p class="wide">${escapeHtml(site.workbenchIntro)}</p>
<krylov-workbench class="wide">${escapeHtml(site.workbenchNeedsScript)}</krylov-workbench>`;
  return {
    slug: "workbench",
    title: site.workbench,
    description: site.workbenchIntro,
    main,
    script: "workbench.js",
  };
}

/** The front door shows every language side by side, and favours none. */
function frontPage(course: Course, catalogues: Catalogues): string {
  const columns = Object.entries(catalogues).map(
    ([code, { language, site }]) => `<section lang="${code}">
<h2><a href="${code}/index.html">${escapeHtml(language)}</a></h2>
<p>${textOf(course.home, code).summary}</p>
<p><a href="${code}/workbench.html">${escapeHtml(site.workbench)}</a></p>
${contents(course, code, `${code}/`)}
</section>`,
  );
  const { name } = catalogues.en.site;
  const body = `<body><main><h1>${escapeHtml(name)}</h1>\n<div class="languages">${columns.join("\n")}</div></main></body>`;
  const description = textOf(course.home, "en").plainSummary;
  return shell({ language: "en", title: name, description, root: "", scripts: ["site.js"], body });
}

function embedPage({ en }: Catalogues): string {
  const { name } = en.site;
  const scripts = ["embed.js", "krylov-lab.js"];
  return shell({
    language: "en",
    title: name,
    description: name,
    root: "",
    scripts,
    body: '<body class="embed"><main></main></body>',
  });
}

/** Each page, by its path in the site. */
export function sitePages(course: Course, catalogues: Catalogues): Map<string, string> {
  return new Map([
    ["index.html", frontPage(course, catalogues)],
    ["embed.html", embedPage(catalogues)],
    ...Object.keys(catalogues).flatMap((language) => languagePages(course, language, catalogues)),
  ]);
}
