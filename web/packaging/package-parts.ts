import type { Catalogue } from "../i18n/catalogue.ts";
import { cppScript } from "../model/cpp-sources.ts";

export interface LessonText {
  title: string;
  description: string;
  /** Its HTML, without the site's navigation. */
  main: string;
}

/** All that a package is made from. The site holds it as kit.js, so that a browser can make one too. */
export interface PackageParts {
  /** By language. */
  words: Record<string, Pick<Catalogue, "language" | "site"> & { course: string }>;
  lessons: { slug: string; texts: Record<string, LessonText> }[];
  assets: Record<PackagedAsset, string>;
}

export const packagedAssets = [
  "site.css",
  "site.js",
  "krylov-lab.js",
  cppScript,
  "NOTICES.txt",
] as const;
export type PackagedAsset = (typeof packagedAssets)[number];

export interface PackageOptions {
  /** The one that it opens in. The others are a click away. */
  language: string;
  /** Of the exercises by hand. */
  seed: number;
}
