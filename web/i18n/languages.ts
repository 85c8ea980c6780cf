import catalogues from "generated:catalogues";
import { Translator } from "./translator.ts";

const english = new Translator("en", catalogues.en);
const translators = new Map(
  Object.entries(catalogues).map(([code, catalogue]) => [code, new Translator(code, catalogue)]),
);

/** For a tag such as "es" or "es-MX"; English where there is no catalogue. */
export function translatorFor(tag: string | undefined): Translator {
  return translators.get(tag?.toLowerCase().split(/[-_]/)[0] ?? "") ?? english;
}
