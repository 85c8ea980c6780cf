/** What a reader has done in one lab: enough to put it back as it was. */

import { isRecord } from "../engine/request.ts";

export const curveKinds = ["residuals", "trueResiduals", "errors"] as const;
export type CurveKind = (typeof curveKinds)[number];
export const axes = ["products", "iterations"] as const;
export type Axis = (typeof axes)[number];

export const analysisViews = [
  "spectrum",
  "polynomial",
  "matrix",
  "bounds",
  "orthogonality",
  "spaces",
  "singular-values",
] as const;
export type AnalysisView = (typeof analysisViews)[number];

export interface LabState {
  /** The experiment as the reader changed it. Not yet checked: the engine does that. */
  experiment?: unknown;
  /** Which of the methods is being stepped through, from 0. */
  method?: number;
  /** The line of the run, from 0. */
  position?: number;
  axis?: Axis;
  curves?: CurveKind[];
  picture?: "method" | "fields";
  analysis?: AnalysisView | "none";
  /** Whether the identities are shown. */
  identities?: boolean;
}

function isIndex(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** Keeps what makes sense in a value from outside, such as a link. */
export function stateFrom(value: unknown): LabState {
  if (!isRecord(value)) return {};
  const { experiment, method, position, axis, curves, picture, identities } = value;
  const analysis = [...analysisViews, "none" as const].find((view) => view === value.analysis);
  return {
    ...(isRecord(experiment) && { experiment }),
    ...(isIndex(method) && { method }),
    ...(isIndex(position) && { position }),
    ...((axis === "products" || axis === "iterations") && { axis }),
    ...(Array.isArray(curves) && { curves: curveKinds.filter((kind) => curves.includes(kind)) }),
    ...((picture === "method" || picture === "fields") && { picture }),
    ...(analysis && { analysis }),
    ...(typeof identities === "boolean" && { identities }),
  };
}
