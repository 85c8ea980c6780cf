/** The C++ files that the C++ tab shows, as the site builder prepares them. */

/** The classic script that holds them. It stands beside krylov-lab.js. */
export const cppScript = "cpp-sources.js";

export type TokenKind = "comment" | "keyword" | "type" | "literal";
export type Token = [text: string, kind?: TokenKind];

/** Line numbers of a file, from 1, with both ends included. */
export type LineRange = [first: number, last: number];

/** The code that carries out one line of a listing. A file may have it in several places. */
export interface Statement {
  file: string;
  ranges: LineRange[];
}

export interface MethodSource {
  /** The algorithm file, by its path in the repository. */
  file: string;
  /** By the id of each line of the listing. */
  statements: Record<string, Statement>;
}

export interface CppSources {
  /** By path, the tokens of each line. */
  files: Record<string, Token[][]>;
  methods: Record<string, MethodSource>;
}
