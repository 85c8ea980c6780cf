import type english from "./catalogues/en.json";

/** Every catalogue has the shape of the English one; the build checks it. */
export type Catalogue = typeof english;
export type Catalogues = Record<string, Catalogue> & { en: Catalogue };

export interface MethodText {
  name: string;
  /** The name with option values in it; used when all of them are set. */
  label?: string;
  /** By line id, or by "id word" for the variant of a line whose `when` has that word. */
  lines?: Record<string, string>;
  /** Under its picture, where the usual caption of that picture would be wrong. */
  caption?: string;
  /** Its bound on products, with {bound} for the value. */
  bound?: string;
}

/** The digits that stand in a typeset formula for a subscript known only when it is shown. */
export const indexSlot = (place: number): string => String(98765430 + place);

/** Text with formulas in it: a string is plain text, a number is an index into `formulas`. */
export type Rich = (string | number)[];

export interface TypesetMethod {
  /** For each line of the listing, its formula and its sentence, which M on a side may change. */
  listing: { formula: number; sentence: Rich; left?: Rich; right?: Rich }[];
  symbols: Record<string, number>;
  identities: { left: number; right: number; sentence: Rich }[];
  pairings: number[];
  caption: Rich;
}

/** All the mathematics of the element, typeset at build time. */
export interface Typeset {
  /** HTML with MathML, each formula once. */
  formulas: string[];
  languages: Record<
    string,
    { methods: Record<string, TypesetMethod>; math: Record<keyof Catalogue["math"], Rich> }
  >;
}
