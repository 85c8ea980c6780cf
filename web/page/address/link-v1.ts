/** Links of version 1 counted blocks from the top, in lessons whose text has since changed. */

import type { Place } from "./place.ts";

/** Where the figures of each page stood. */
const figureBlocks: Record<string, Record<string, number>> = {
  index: { race: 5 },
  "conjugate-gradient": { "by-hand": 5, plate: 25, saddle: 29 },
  gmres: { "four-unknowns": 4, restarts: 22, shift: 25 },
  bicgstab: { "two-halves": 4, "against-gmres": 17, failure: 21 },
  idrs: { cycles: 4, termination: 16, "hard-flow": 20 },
};

/** To the figure that was nearest. A lecturer's own lesson is still counted from its top. */
export function placeFromVersion1(page: string, block: number, fraction: number): Place {
  const figures = Object.hasOwn(figureBlocks, page) ? Object.entries(figureBlocks[page] ?? {}) : [];
  const [nearest] = figures.sort(([, a], [, b]) => Math.abs(a - block) - Math.abs(b - block));
  if (!nearest) return ["", block, fraction];
  return [nearest[0], 0, nearest[1] === block ? fraction : 0];
}
