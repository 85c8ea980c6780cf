/** A lesson as one page that holds all its languages, and needs no other page. */

import { cppScript } from "../model/cpp-sources.ts";
import type { LessonText, PackageOptions, PackageParts } from "./package-parts.ts";
import { escapeHtml, linkedAssets, shell, switches } from "./shell.ts";

type Lesson = PackageParts["lessons"][number];
type Words = PackageParts["words"][string];

const withoutLinksToOtherPages = (html: string): string =>
  html.replace(/<a href="[\w-]+\.html[^"]*">(.*?)<\/a>/gs, "$1");

function contents({ words }: PackageParts, { texts }: Lesson, language: string): string {
  const { site } = words[language] as Words;
  const others = Object.entries(words)
    .filter(([code]) => code !== language)
    .map(([code, other]) => ({ code, name: other.language, href: "#" }));
  return `<header class="masthead"><span class="brand">${escapeHtml(site.name)}</span>${switches(site, others)}</header>
<main id="text">
${withoutLinksToOtherPages(texts[language]?.main ?? "")}
</main>`;
}

function lessonPage(
  parts: PackageParts,
  lesson: Lesson,
  { language, seed }: PackageOptions,
  { kind, head, tail }: { kind: "single" | "scorm"; head: string; tail: string },
): string {
  const others = Object.entries(lesson.texts)
    .filter(([code]) => code !== language)
    .map(
      ([code, { title }]) =>
        `<template lang="${code}" title="${escapeHtml(title)}">${contents(parts, lesson, code)}</template>`,
    );
  const names = Object.entries(parts.words).map(
    ([code, { site }]) => `<span lang="${code}">${escapeHtml(site.licences)}</span>`,
  );
  const body = `<body data-page="${escapeHtml(lesson.slug)}">
<div id="page">${contents(parts, lesson, language)}</div>
${others.join("\n")}
<footer class="colophon"><details><summary>${names.join(" · ")}</summary><pre lang="en">${escapeHtml(parts.assets["NOTICES.txt"])}</pre></details></footer>
${tail}</body>`;
  const attributes = ` class="embedded" data-package="${kind}" data-seed="${seed}"`;
  return shell({ ...(lesson.texts[language] as LessonText), language, attributes, head, body });
}

/** In a script these can only stand inside a string or a pattern, where the escape means the same. */
const inline = (script: string): string =>
  `<script>${script.replace(/<(?=\/?script|!--)/gi, "\\x3C")}</script>\n`;

export function singleFile(parts: PackageParts, lesson: Lesson, options: PackageOptions): string {
  const { assets } = parts;
  return lessonPage(parts, lesson, options, {
    kind: "single",
    head: `<style>${assets["site.css"]}</style>`,
    tail: inline(assets["site.js"]) + inline(assets[cppScript]) + inline(assets["krylov-lab.js"]),
  });
}

export function scormPage(parts: PackageParts, lesson: Lesson, options: PackageOptions): string {
  const head = linkedAssets("", ["site.js", "krylov-lab.js"]);
  return lessonPage(parts, lesson, options, { kind: "scorm", head, tail: "" });
}
