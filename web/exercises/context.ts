/** What the four kinds of exercise share. */

import type { Translator } from "../i18n/translator.ts";

/** A choice as the lesson wrote it. The nodes are the build's own typeset HTML. */
export interface Option {
  text: Node[];
  why: Node[];
  right: boolean;
}

export interface ExerciseContext {
  t: Translator;
  id: string;
  seed: number;
  options: Option[];
  /** The lesson's hint or explanation. */
  note: Node[];
  /** Runs `work`, shows what it throws, and redraws. */
  act(work: () => unknown): void;
  report(right: boolean): void;
}

export interface ExerciseController {
  /** Computes what has to be on the page before the reader does anything. */
  prepare?(forKey: boolean): Promise<void>;
  view(): unknown;
  key(): unknown;
}
