/** A small plot for the analysis: a Chart.js instance that lives as long as its canvas. */

import {
  Chart,
  type ChartDataset,
  type ChartOptions,
  LinearScale,
  LineController,
  LineElement,
  type Plugin,
  PointElement,
  type PointStyle,
  Tooltip,
} from "chart.js";
import { type ElementPart, html, noChange, type TemplateResult } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Point } from "../../engine/view-types.ts";
import { powerOfTen } from "../../i18n/numbers.ts";
import type { Translator } from "../../i18n/translator.ts";
import { type DataTable, dataView } from "../common/data-table.ts";
import { resolveColour } from "./colour.ts";

Chart.register(LineController, LineElement, PointElement, LinearScale, Tooltip);

const markers = {
  dot: { style: "circle", radius: 2, filled: true, sign: "●" },
  disc: { style: "circle", radius: 3.5, filled: true, sign: "●" },
  ring: { style: "circle", radius: 4.5, filled: false, sign: "○" },
  cross: { style: "crossRot", radius: 5, filled: false, sign: "×" },
  tick: { style: "line", radius: 9, filled: false, sign: "|" },
} as const satisfies Record<
  string,
  { style: PointStyle; radius: number; filled: boolean; sign: string }
>;

export interface Curve {
  /** Curves without one are left out of the legend. */
  name?: string;
  points: readonly Point[];
  /** A CSS colour. */
  colour: string;
  /** Without one, the points are joined by a line. */
  marker?: keyof typeof markers;
  dash?: number[];
  steps?: boolean;
}

export interface Scale {
  title?: string;
  from?: number;
  to?: number;
  kind?: "log" | "count";
  /** Names for the values 0, 1, 2, ... in place of numbers. */
  names?: string[];
}

export interface PlotSpec {
  t: Translator;
  label: string;
  x: Scale;
  y: Scale;
  curves: Curve[];
  /** Where a vertical line marks the present. */
  cursor?: number;
  /** Stretched behind the curves. */
  backdrop?: CanvasImageSource;
  /** A Chart.js plugin for this plot alone, with its options. */
  extension?: { plugin: Plugin; options: object };
}

/** A logarithmic axis is a linear one of exponents. */
const placed = ({ kind }: Scale, value: number): number =>
  kind === "log" ? Math.log10(value) : value;

function written(t: Translator, { kind, names }: Scale, place: number, digits: number): string {
  if (names) return names[place] ?? "";
  if (kind === "count") return t.numbers.count(place);
  if (kind !== "log") return t.numbers.short(place, digits);
  return Number.isInteger(place) ? powerOfTen(place) : t.numbers.decimal(10 ** place, digits);
}

function scaleOptions(t: Translator, scale: Scale, ink: string, rule: string): object {
  const font = { size: 11 };
  const { from, to, title, kind, names } = scale;
  return {
    type: "linear",
    ...(from !== undefined && { min: placed(scale, from) }),
    ...(to !== undefined && { max: placed(scale, to) }),
    grid: {
      color: ({ tick }: { tick?: { value: number } }) =>
        tick?.value === 0 && !kind && !names ? ink : rule,
    },
    border: { color: rule },
    title: { display: Boolean(title), text: title, color: ink, font, padding: 0 },
    ticks: {
      color: ink,
      font,
      maxRotation: 0,
      maxTicksLimit: Math.max(7, (names?.length ?? 0) + 2),
      includeBounds: false,
      ...((kind || names) && { precision: 0 }),
      callback: (place: number) => written(t, scale, place, 6),
    },
  };
}

function datasetOf({ x, y }: PlotSpec, curve: Curve, colour: string): ChartDataset<"line"> {
  const marker = curve.marker && markers[curve.marker];
  // Far outside the plot a line is steep enough, and the canvas stays precise.
  const [low, high] = [placed(y, y.from ?? Number.NaN), placed(y, y.to ?? Number.NaN)];
  const near = (place: number): number =>
    high > low
      ? Math.max(low - 1e3 * (high - low), Math.min(high + 1e3 * (high - low), place))
      : place;
  return {
    label: curve.name ?? "",
    data: curve.points.map(([a, b]) => ({ x: placed(x, a), y: near(placed(y, b)) })),
    borderColor: colour,
    backgroundColor: marker?.filled ? colour : "transparent",
    borderWidth: 1.7,
    borderDash: curve.dash ?? [],
    showLine: !marker,
    order: marker && !marker.filled ? 0 : 1, // open markers on top, where a crowd of dots cannot hide them
    stepped: curve.steps ? "after" : false,
    pointStyle: marker?.style ?? "circle",
    pointRadius: marker?.radius ?? 0,
    pointRotation: curve.marker === "tick" ? 90 : 0,
    pointBorderWidth: 1.3,
  };
}

class Plot extends AsyncDirective {
  private chart: Chart<"line"> | undefined;
  private spec: PlotSpec | undefined;
  private ink = "";

  render(_spec: PlotSpec): typeof noChange {
    return noChange;
  }

  override update(part: ElementPart, [spec]: [PlotSpec]): typeof noChange {
    this.spec = spec;
    // The canvas has colours and a size only once Lit has put it on the page.
    queueMicrotask(() => this.draw(part.element as HTMLCanvasElement));
    return noChange;
  }

  protected override disconnected(): void {
    this.chart?.destroy();
    this.chart = undefined;
  }

  private paintBehind({ ctx, chartArea, scales }: Chart): void {
    const { left, top, width, height } = chartArea;
    if (this.spec?.backdrop) ctx.drawImage(this.spec.backdrop, left, top, width, height);
    const cursor = scales.x?.getPixelForValue(this.spec?.cursor ?? Number.NaN) ?? Number.NaN;
    ctx.fillStyle = this.ink;
    if (cursor <= left + width + 1) ctx.fillRect(cursor - 0.5, top, 1, height);
  }

  private draw(canvas: HTMLCanvasElement): void {
    const { spec } = this;
    if (!spec || !canvas.isConnected) return;
    const { t, x, y } = spec;
    const colour = (css: string): string => resolveColour(canvas, css);
    const rule = colour("var(--rule)");
    this.ink = colour("var(--soft)");
    const options: ChartOptions<"line"> = {
      animation: false,
      parsing: false,
      maintainAspectRatio: false,
      layout: { padding: { top: 6, right: 8 } },
      interaction: { mode: "nearest", intersect: true },
      elements: { point: { hitRadius: 5 } },
      scales: { x: scaleOptions(t, x, this.ink, rule), y: scaleOptions(t, y, this.ink, rule) },
      plugins: {
        ...spec.extension?.options,
        tooltip: {
          displayColors: false,
          filter: (_, index) => index === 0,
          callbacks: {
            title: ([item]) => item?.dataset.label ?? "",
            label: ({ parsed }) =>
              [
                written(t, x, parsed.x ?? 0, 6),
                ...(y.names ? [] : [written(t, y, parsed.y ?? 0, 4)]),
              ].join("; "),
          },
        },
      },
    };
    this.chart ??= new Chart<"line">(canvas, {
      type: "line",
      data: { datasets: [] },
      options,
      plugins: [
        { id: "behind", beforeDatasetsDraw: (chart) => this.paintBehind(chart) },
        ...(spec.extension ? [spec.extension.plugin] : []),
      ],
    });
    this.chart.options = options;
    this.chart.data.datasets = spec.curves.map((curve) =>
      datasetOf(spec, curve, colour(curve.colour)),
    );
    this.chart.update();
  }
}

const drawPlot = directive(Plot);

function keyView({ name, colour, marker, dash = [] }: Curve): TemplateResult {
  const sign = marker
    ? markers[marker].sign
    : html`<svg class="swatch" viewBox="0 0 28 8"><path d="M0 4H28" stroke-dasharray=${dash.join(" ") || "none"} /></svg>`;
  return html`<span class="key"><span class="marker" aria-hidden="true" style=${styleMap({ color: colour })}>${sign}</span>${name}</span>`;
}

function tablesOf({ t, label, x, y, curves }: PlotSpec): DataTable[] {
  const cell = ({ names }: Scale, value = 0): string =>
    names?.[value] ??
    (Number.isSafeInteger(value) ? t.numbers.count(value) : t.numbers.decimal(value, 6));
  const named = curves.filter(({ name }) => name);
  return (named.length > 0 ? named : curves)
    .filter(({ points }) => points.length > 0)
    .map(({ name = label, points }) => ({
      caption: name,
      headings: [x.title || "x", y.title || "y"],
      length: points.length,
      row: (i) => [cell(x, points[i]?.[0]), cell(y, points[i]?.[1])],
    }));
}

export function plotView(spec: PlotSpec, heading?: unknown): TemplateResult {
  return html`<div class="plot">
    ${heading ? html`<p class="plot-title">${heading}</p>` : ""}
    <div class="canvas"><canvas role="img" aria-label=${spec.label} ${drawPlot(spec)}></canvas></div>
    <div class="legend">${spec.y.names ? "" : spec.curves.filter(({ name }) => name).map(keyView)} ${dataView(spec.t, () => tablesOf(spec))}</div>
  </div>`;
}
