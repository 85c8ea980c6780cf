/** Grids of values as pixels. */

type Colour = readonly [number, number, number];

/** Blue through grey to red, told apart under every common kind of colour blindness. */
const ramps: Record<"light" | "dark", { negative: Colour; zero: Colour; positive: Colour }> = {
  light: { negative: [24, 84, 160], zero: [244, 243, 240], positive: [176, 40, 30] },
  dark: { negative: [110, 180, 255], zero: [38, 41, 48], positive: [255, 120, 96] },
};

/** The colour of a value from -1 to 1. */
export function shade(value: number, dark: boolean): number[] {
  const { negative, zero, positive } = ramps[dark ? "dark" : "light"];
  const full = value < 0 ? negative : positive;
  return zero.map((from, c) =>
    Math.round(from + ((full[c] ?? 0) - from) * Math.min(Math.abs(value), 1)),
  );
}

export interface Raster {
  width: number;
  height: number;
  /** From -1 to 1, row by row. */
  values: ArrayLike<number>;
  /** The first row is the bottom one. */
  upwards: boolean;
}

export function paint(
  canvas: HTMLCanvasElement,
  { width, height, values, upwards }: Raster,
  dark: boolean,
): HTMLCanvasElement {
  Object.assign(canvas, { width, height });
  const image = new ImageData(width, height);
  for (let i = 0; i < values.length; i++) {
    const row = Math.floor(i / width);
    image.data.set(
      [...shade(values[i] ?? 0, dark), 255],
      4 * ((upwards ? height - 1 - row : row) * width + (i % width)),
    );
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}
