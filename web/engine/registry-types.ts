// Generated from the tables in wasm/results. Change those, then run ./lab types
// biome-ignore-all format: generated

/** All that the core offers, and the codes that it can give. */

import type { OptionValue, Status } from "./run-types.ts";

export interface Needs {
  symmetric: boolean;
  definite: boolean;
  transpose: boolean;
  square: boolean;
}

export interface OptionSpec {
  name: string;
  kind: "integer" | "real" | "word" | "list" | "flag" | "vector";
  default: OptionValue | null;
  least: number;
  most: number;
  words: string[];
  unused: boolean;
}

export interface Variable {
  name: string;
  tex: string;
  role: "value" | "counter" | "tracked" | "drawn";
}

export interface Line {
  id: string;
  depth: number;
  tex: string;
  when: string;
}

export interface Identity {
  id: string;
  relation: "zero" | "equal" | "at-most";
  left: string;
  right: string;
}

export interface Pairing {
  id: string;
  tex: string;
}

export interface MethodEntry {
  name: string;
  like: string;
  kind: "solver" | "block" | "step" | "process";
  needs: Needs;
  options: OptionSpec[];
  picture: string;
  variables: Variable[];
  listing: Line[];
  identities: Identity[];
  pairings: Pairing[];
}

/** A problem or a preconditioner. */
export interface Entry {
  name: string;
  options: OptionSpec[];
}

export interface ReasonInfo {
  key: string;
  status: Status;
}

export interface Registry {
  methods: MethodEntry[];
  problems: Entry[];
  preconditioners: Entry[];
  stopping: OptionSpec[];
  reasons: ReasonInfo[];
  advice: string[];
  /** The ways to read ambiguous text. */
  readings: string[];
  errors: string[];
  warnings: string[];
  findings: string[];
}
