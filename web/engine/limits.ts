/** The limits of the core's limits.hpp, which this side applies before it copies an input. */

import { KrylovError } from "./error.ts";
import type { Details } from "./types.ts";

const mebibyte = 2 ** 20;
export const mostUnknowns = 2e6;
export const mostEntries = 2e7;
export const mostFileBytes = 100 * mebibyte;
/** Room for a matrix, a right-hand side and a start of the largest size, in base64. */
export const mostExperimentBytes = 400 * mebibyte;
/** Zeros included. The engine could not hold more as a table, however few of them it keeps. */
export const mostTableEntries = 2 ** 27;

const codes = ["file-too-large", "too-many-unknowns", "too-many-entries"] as const;
const past = (code: (typeof codes)[number], details: Details): KrylovError =>
  new KrylovError({ code, details });

export const isPastLimit = (error: unknown): boolean =>
  error instanceof KrylovError && codes.some((code) => code === error.code);

export const tooLarge = (details: Details = {}, most = mostFileBytes): KrylovError =>
  past("file-too-large", { most: most / mebibyte, ...details });

export const tooManyEntries = (found: number, most = mostEntries): KrylovError =>
  past("too-many-entries", { found, most });

export function checkOrder(found: number): void {
  if (found > mostUnknowns) throw past("too-many-unknowns", { found, most: mostUnknowns });
}

export function checkFileSize(bytes: number, input: string): void {
  if (bytes > mostFileBytes) throw tooLarge({ input });
}

/** Real and imaginary parts may alternate in a plain list. */
export function checkListLength(length: number): void {
  if (length > 2 * mostEntries) throw tooManyEntries(length, 2 * mostEntries);
}
