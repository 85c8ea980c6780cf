/** Moving along the lines of a run. */

import type { Outline } from "../engine/core-types.ts";

import type { Moment } from "../engine/protocol.ts";

export type Move =
  "reset" | "previousIteration" | "previousLine" | "nextLine" | "nextIteration" | "end";

type Timeline = Pick<Outline, "length" | "stops">;

/** A position of the first edition of the listings does not count the lines added since. */
export type SavedMoment = Moment & { firstEdition?: boolean };

/** Where `move` leads from `position`. An iteration ends on its stopping test. */
export function destination(move: Move, position: number, { length, stops }: Timeline): number {
  const last = length - 1;
  switch (move) {
    case "reset":
      return 0;
    case "previousIteration":
      return stops.findLast((stop) => stop < position) ?? 0;
    case "previousLine":
      return Math.max(position - 1, 0);
    case "nextLine":
      return Math.min(position + 1, last);
    case "nextIteration":
      // The test before the loop ends no iteration.
      return stops.find((stop, iteration) => iteration > 0 && stop > position) ?? last;
    case "end":
      return last;
  }
}

function countingAdded(position: number, added: readonly number[]): number {
  return added.reduce((moved, line) => (line <= moved ? moved + 1 : moved), position);
}

/** The last iteration ends on the last line, where the outcome is known. */
export function positionOf(
  moment: SavedMoment,
  { length, stops, added }: Timeline & Pick<Outline, "added">,
): number {
  if ("position" in moment)
    return Math.min(countingAdded(moment.position, moment.firstEdition ? added : []), length - 1);
  return moment.iteration < stops.length - 1 ? (stops[moment.iteration] ?? 0) : length - 1;
}
