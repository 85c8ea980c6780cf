/** The chart for a report: vector graphics on white, whatever the page's theme. */

import type { Point } from "../../engine/view-types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { ChartSeries, ComparisonChart } from "../state/report.ts";

const box = { left: 64, top: 14, width: 560, height: 320 };
const width = 640;
const legendTop = 392;
const legendLine = 19;

/** Also drops the control characters that XML does not allow. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** About `count` round numbers between two others. */
function ticks(from: number, to: number, count: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max((to - from) / count, 1)));
  const step =
    [1, 2, 5, 10].map((factor) => factor * power).find((each) => (to - from) / each <= count) ??
    power;
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

function drawn({ colour, dash, marks }: ChartSeries, points: Point[]): string {
  const shapes = marks
    ? points.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="3"/>`).join("")
    : `<polyline points="${points.join(" ")}" stroke-dasharray="${dash.join(" ") || "none"}"/>`;
  return `<g fill="none" stroke="${colour}" stroke-width="${marks ? 1 : 1.6}" stroke-linejoin="round">${shapes}</g>`;
}

/** The colours of the traces must be plain ones by now, and not CSS variables. */
export function chartSvg(
  t: Translator,
  { traces, x, y }: ComparisonChart,
): { svg: string; width: number; height: number } {
  const [low, high] = [Math.round(Math.log10(y.from)), Math.round(Math.log10(y.to))];
  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const across = (value: number): number =>
    rounded(box.left + ((value - x.from) / (x.to - x.from)) * box.width);
  const up = (exponent: number): number =>
    rounded(bottom - ((exponent - low) / (high - low)) * box.height);
  const columns = traces.some(({ name }) => name.length > 36) ? 1 : 2;
  const height = legendTop + legendLine * Math.ceil(traces.length / columns);
  const legend = traces.map((trace, i) => {
    const [left, middle] = [
      box.left + (i % columns) * (box.width / 2),
      legendTop + legendLine * Math.floor(i / columns),
    ];
    const sample: Point[] = trace.marks
      ? [[left + 15, middle]]
      : [
          [left, middle],
          [left + 30, middle],
        ];
    return `${drawn(trace, sample)}<text x="${left + 38}" y="${middle + 4}">${escaped(trace.name)}</text>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="16cm" height="${rounded((16 * height) / width)}cm" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="13">
<title>${escaped(t.text("chart"))}</title>
<rect width="${width}" height="${height}" fill="#fff"/>
<clipPath id="area"><rect x="${box.left - 4}" y="${box.top - 4}" width="${box.width + 8}" height="${box.height + 8}"/></clipPath>
${ticks(x.from, x.to, 8)
  .map(
    (value) =>
      `<path d="M${across(value)} ${box.top}V${bottom}" stroke="#ddd" stroke-width="0.6"/><text x="${across(value)}" y="${bottom + 17}" text-anchor="middle">${t.numbers.count(value)}</text>`,
  )
  .join("\n")}
${ticks(low, high, 9)
  .map(
    (power) =>
      `<path d="M${box.left} ${up(power)}H${right}" stroke="#ddd" stroke-width="0.6"/><text x="${box.left - 7}" y="${up(power) + 4}" text-anchor="end">10<tspan dy="-5" font-size="10">${String(power).replace("-", "−")}</tspan></text>`,
  )
  .join("\n")}
<rect x="${box.left}" y="${box.top}" width="${box.width}" height="${box.height}" fill="none" stroke="#000" stroke-width="0.8"/>
<text x="${box.left + box.width / 2}" y="${bottom + 37}" text-anchor="middle">${escaped(x.title)}</text>
<text transform="translate(15 ${box.top + box.height / 2}) rotate(-90)" text-anchor="middle">${escaped(y.title)}</text>
<g clip-path="url(#area)">
${traces
  .map((trace) =>
    drawn(
      trace,
      trace.points.map(([a, b]) => [across(a), up(Math.log10(b))]),
    ),
  )
  .join("\n")}
</g>
${legend.join("\n")}
</svg>
`;
  return { svg, width, height };
}
