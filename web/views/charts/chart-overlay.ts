/** What is painted over the curves: the place of the timeline, and each curve's name. */

import type { Chart } from "chart.js";

export interface Label {
  text: string;
  colour: string;
  x: number;
  y: number;
}

export interface Overlay {
  paper: string;
  ink: string;
  font: string;
  /** Where the timeline is, and the residual there if its curve is shown. */
  cursor: { x: number | undefined; y: number | undefined; colour: string };
  labels: Label[];
  /** A vertical line that theory says the curve ends before. Its text keeps clear of the height y. */
  bound: Label | undefined;
}

function paintCursor(
  { ctx, chartArea, scales }: Chart,
  { cursor, paper, ink, labels }: Overlay,
): void {
  if (cursor.x === undefined) return;
  const x = scales.x?.getPixelForValue(cursor.x) ?? 0;
  // What has not happened yet is veiled; only lightly where curves are there to be compared.
  ctx.globalAlpha = labels.length > 0 ? 0.2 : 0.55;
  ctx.fillStyle = paper;
  ctx.fillRect(x + 4, chartArea.top - 6, chartArea.right - x + 4, chartArea.height + 11);
  ctx.globalAlpha = 0.55;
  ctx.fillStyle = ink;
  ctx.fillRect(x - 0.5, chartArea.top, 1, chartArea.height);
  ctx.globalAlpha = 1;
  if (cursor.y === undefined) return;
  ctx.fillStyle = cursor.colour;
  ctx.beginPath();
  ctx.arc(x, scales.y?.getPixelForValue(cursor.y) ?? 0, 4, 0, 2 * Math.PI);
  ctx.fill();
}

interface Box {
  left: number;
  right: number;
  y: number;
}

const lineHeight = 13;

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right + 3 && b.left < a.right + 3 && Math.abs(a.y - b.y) < lineHeight;
}

/** Each label takes the nearest free place beside the end of its curve, with a line to that end. */
function paintLabels({ ctx, chartArea, scales }: Chart, { labels, paper, font }: Overlay): void {
  const ends = labels.map((label) => {
    const x = scales.x?.getPixelForValue(label.x) ?? 0;
    return { ...label, left: x, right: x, y: scales.y?.getPixelForValue(label.y) ?? 0 };
  });
  const taken: Box[] = [...ends];
  const inside = ({ left, right, y }: Box): boolean =>
    left >= chartArea.left &&
    right <= chartArea.right &&
    y >= chartArea.top &&
    y <= chartArea.bottom - 5;
  Object.assign(ctx, { font: `600 11px ${font}`, textAlign: "left", textBaseline: "middle" });
  for (const end of ends.sort((a, b) => b.left - a.left)) {
    const { width } = ctx.measureText(end.text);
    const places = [0, -0.5, -1, 1, -1.5, -2, 2, -2.5, -3, 3, -4, 4].flatMap((lines) =>
      [end.left + 7, end.left - 7 - width].map((left) => ({
        left,
        right: left + width,
        y: end.y + lines * lineHeight,
      })),
    );
    const box = places.find(
      (place) => inside(place) && !taken.some((other) => overlap(place, other)),
    );
    if (!box) continue;
    taken.push(box);
    Object.assign(ctx, { strokeStyle: end.colour, fillStyle: end.colour, lineWidth: 0.8 });
    ctx.beginPath();
    ctx.moveTo(end.left, end.y);
    ctx.lineTo(box.left > end.left ? box.left - 1 : box.right + 1, box.y);
    ctx.stroke();
    ctx.fillRect(end.left - 2, end.y - 2, 4, 4);
    Object.assign(ctx, { strokeStyle: paper, lineWidth: 3, lineJoin: "round" });
    ctx.strokeText(end.text, box.left, box.y);
    ctx.fillText(end.text, box.left, box.y);
  }
}

/** Past the right edge, only its label shows, with an arrow. */
function paintBound({ ctx, chartArea, scales }: Chart, { bound, paper, font }: Overlay): void {
  if (!bound) return;
  const x = scales.x?.getPixelForValue(bound.x) ?? 0;
  const inside = x <= chartArea.right + 1;
  ctx.fillStyle = bound.colour;
  for (let y = chartArea.top; inside && y < chartArea.bottom - 2; y += 6)
    ctx.fillRect(x - 0.7, y, 1.4, 3);
  const text = inside ? bound.text : `${bound.text} →`;
  Object.assign(ctx, {
    font: `11px ${font}`,
    textBaseline: "top",
    strokeStyle: paper,
    lineWidth: 3,
    lineJoin: "round",
  });
  const { width } = ctx.measureText(text);
  const left = x - 4 - width < chartArea.left ? x + 4 : Math.min(x, chartArea.right) - 4 - width;
  const high = (scales.y?.getPixelForValue(bound.y) ?? 0) < chartArea.top + chartArea.height / 3;
  const top = high ? chartArea.bottom - 14 : chartArea.top + 2;
  ctx.strokeText(text, left, top);
  ctx.fillText(text, left, top);
}

export function paintOverlay(chart: Chart, overlay: Overlay): void {
  chart.ctx.save();
  paintCursor(chart, overlay);
  paintBound(chart, overlay);
  paintLabels(chart, overlay);
  chart.ctx.restore();
}
