/** A SCORM 1.2 package, in which each lesson is a unit with its own score. */

import { strToU8, zipSync } from "fflate";
import { scormPage } from "./lesson-page.ts";
import { type PackageOptions, type PackageParts, packagedAssets } from "./package-parts.ts";
import { escapeHtml } from "./shell.ts";

/** Platforms tie a student's record to these, so they follow the lesson and not its place. */
const identifier = (kind: string, slug: string): string =>
  `${kind}-${slug.replace(/[^a-z0-9-]/gi, (sign) => `_${sign.charCodeAt(0)}_`)}`;

const titleOf = (text = ""): string => `<title>${escapeHtml(text.slice(0, 200))}</title>`;

function manifest(parts: PackageParts, lessons: PackageParts["lessons"], language: string): string {
  const only = lessons.length === 1 ? lessons[0] : undefined;
  const items = lessons.map(
    ({ slug, texts }) =>
      `      <item identifier="${identifier("item", slug)}" identifierref="${identifier("lesson", slug)}">${titleOf(texts[language]?.title)}</item>`,
  );
  const resources = lessons.map(({ slug }) => {
    const href = `${encodeURIComponent(slug)}.html`;
    return `    <resource identifier="${identifier("lesson", slug)}" type="webcontent" adlcp:scormtype="sco" href="${href}"><file href="${href}"/><dependency identifierref="shared"/></resource>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${identifier("krylov-lab", only?.slug ?? "course")}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="lessons">
    <organization identifier="lessons">
      ${titleOf(only ? only.texts[language]?.title : parts.words[language]?.course)}
${items.join("\n")}
    </organization>
  </organizations>
  <resources>
${resources.join("\n")}
    <resource identifier="shared" type="webcontent" adlcp:scormtype="asset">${packagedAssets.map((name) => `<file href="${name}"/>`).join("")}</resource>
  </resources>
</manifest>
`;
}

export function scormPackage(
  parts: PackageParts,
  lessons: PackageParts["lessons"],
  options: PackageOptions,
): Uint8Array<ArrayBuffer> {
  const files: [string, string][] = [
    ["imsmanifest.xml", manifest(parts, lessons, options.language)],
    ...Object.entries(parts.assets),
    ...lessons.map((lesson): [string, string] => [
      `${lesson.slug}.html`,
      scormPage(parts, lesson, options),
    ]),
  ];
  return new Uint8Array(
    zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)]))),
  );
}
