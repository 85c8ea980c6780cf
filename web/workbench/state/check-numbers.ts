/** Lines a student's residual norms up with the lab's, and finds where they part. */

export const scales = ["relative", "absolute", "toFirst", "squared"] as const;
export type Scale = (typeof scales)[number];

export interface Alignment {
  scale: Scale;
  /** The list starts after the first iteration. */
  missingFirst: boolean;
  /** It also has the norm in the middle of each iteration, as MATLAB's bicgstab does. */
  halfSteps: boolean;
}

export interface Entry {
  iteration: number;
  /** As it was pasted, and the lab's value in the same scale. */
  theirs: number;
  ours: number;
  /** Theirs, relative to the norm of b. */
  relative: number;
}

export interface Verdict extends Alignment {
  entries: Entry[];
  /** The first that differs by more than the printed digits explain. */
  firstDifference: Entry | undefined;
  /** The difference grew slowly, or came where only rounding is left. */
  perhapsRounding: boolean;
}

/** Two correct programs differ by less, until rounding has built up. */
const agreement = 1e-4;
const noise = 1e-14;

/** How far off each number may be through being printed with few digits. */
function printingError(numbers: readonly number[]): (value: number) => number {
  let [digits, lastPlace] = [3, Number.POSITIVE_INFINITY];
  for (const value of numbers.filter(Boolean)) {
    const [mantissa = "", power] = Math.abs(value).toExponential().split("e");
    const count = mantissa.replace(".", "").length;
    digits = Math.max(digits, count);
    lastPlace = Math.min(lastPlace, Number(power) + 1 - count);
  }
  const fixed = 10 ** Math.min(lastPlace, -2);
  return (value) =>
    0.51 * Math.max(fixed, 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits));
}

function aligned(
  numbers: readonly number[],
  residuals: readonly number[],
  rhsNorm: number,
  alignment: Alignment,
): Entry[] {
  const { scale, missingFirst, halfSteps } = alignment;
  const unit = scale === "relative" ? 1 : scale === "toFirst" ? 1 / (residuals[0] || 1) : rhsNorm;
  const power = scale === "squared" ? 2 : 1;
  return numbers.flatMap((theirs, place) => {
    const steps = (place + Number(missingFirst)) / (halfSteps ? 2 : 1);
    // A run that passes in the middle of an iteration ends there, in the lab too.
    const iteration =
      place === numbers.length - 1 && Math.ceil(steps) === residuals.length - 1
        ? Math.ceil(steps)
        : steps;
    if (!Number.isInteger(iteration)) return [];
    const ours = ((residuals[iteration] ?? Number.NaN) * unit) ** power;
    return [{ iteration, theirs, ours, relative: Math.abs(theirs) ** (1 / power) / unit }];
  });
}

const gapOf = ({ theirs, ours }: Entry): number => Math.abs(theirs - ours) / ours;

/** The alignment under which most entries agree; the plainest, where several do equally well. */
export function checkNumbers(
  numbers: readonly number[],
  residuals: readonly number[],
  rhsNorm: number,
  hasHalfSteps: boolean,
): Verdict {
  const printing = printingError(numbers);
  const floor = noise * residuals.reduce((a, b) => Math.max(a, b), 0);
  const differs = (entry: Entry): boolean =>
    Math.abs(entry.theirs - entry.ours) > agreement * entry.ours + printing(entry.theirs) &&
    Math.max(entry.relative, residuals[entry.iteration] ?? 0) > floor;
  const candidates = (hasHalfSteps ? [false, true] : [false]).flatMap((halfSteps) =>
    [false, true].flatMap((missingFirst) =>
      scales.map((scale) => {
        const alignment = { scale, missingFirst, halfSteps };
        const entries = aligned(numbers, residuals, rhsNorm, alignment);
        const compared = entries.filter(({ ours }) => !Number.isNaN(ours));
        const place = compared.findIndex(differs);
        return { ...alignment, entries, compared, agreed: place < 0 ? compared.length : place };
      }),
    ),
  );
  const { compared, agreed, ...best } = candidates.reduce((a, b) => (b.agreed > a.agreed ? b : a));
  const [before, firstDifference] = [compared[agreed - 1], compared[agreed]];
  // A slip changes a leading digit at once. Rounding creeps up through the digits.
  const perhapsRounding =
    firstDifference !== undefined &&
    before !== undefined &&
    ((residuals[firstDifference.iteration] ?? 0) < 1e3 * floor ||
      (agreed >= 5 &&
        gapOf(firstDifference) <
          1e3 * Math.max(gapOf(before), printing(before.theirs) / before.ours) &&
        gapOf(firstDifference) < 0.05));
  return { ...best, firstDifference, perhapsRounding };
}

/** For a log such as "iter 3: res = 1.2e-4": the last number of each line that ends in one. */
export function lastNumbersIn(text: string): number[] {
  return text.split(/[\r\n]+/).flatMap((line) => {
    const found = /[:=\s]([+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[ed][+-]?\d+)?)$/i.exec(
      line.trimEnd().slice(-60),
    );
    return found?.[1] ? [Number(found[1].replace(",", ".").replace(/d/i, "e"))] : [];
  });
}
