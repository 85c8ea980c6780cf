/** The convergence chart: a Chart.js instance that lives as long as its canvas is on the page. */

import {
  Chart,
  type ChartDataset,
  type ChartOptions,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  type ScriptableContext,
  Tooltip,
} from "chart.js";
import { type ElementPart, noChange } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";
import type { CoreRun } from "../../engine/core-types.ts";
import { powerOfTen } from "../../i18n/numbers.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Axis, CurveKind } from "../../model/state.ts";
import type { MethodStyle } from "../common/method-style.ts";
import { abscissa, type ChartPoint, type Decades, decadesOf, pointsOf } from "./chart-data.ts";
import { type Label, type Overlay, paintOverlay } from "./chart-overlay.ts";
import { resolveColour } from "./colour.ts";

Chart.register(LineController, LineElement, PointElement, LinearScale, LogarithmicScale, Tooltip);

export interface Series extends MethodStyle {
  name: string;
  run: CoreRun;
  boundText: string;
}

interface ChartSpec {
  t: Translator;
  dark: boolean;
  series: Series[];
  selected: number;
  axis: Axis;
  kinds: CurveKind[];
  /** Where the cursor is, if there is one. */
  iteration: number | undefined;
  pick(iteration: number): void;
}

type Dataset = ChartDataset<"line", ChartPoint[]>;

/** Colour and dash name the method, so the three quantities differ by their markers. */
function datasetOf(
  kind: CurveKind,
  data: ChartPoint[],
  colour: string,
  dash: number[],
  bold: boolean,
): Dataset {
  const own = kind === "residuals";
  const every = Math.ceil(data.length / 24);
  const isZero = ({ dataIndex }: ScriptableContext<"line">): boolean =>
    data[dataIndex]?.value === 0;
  const marked = ({ dataIndex }: ScriptableContext<"line">): boolean =>
    !own && (dataIndex % every === 0 || dataIndex === data.length - 1);
  return {
    data,
    clip: false,
    borderColor: colour,
    backgroundColor: "transparent",
    borderDash: dash,
    borderWidth: own ? (bold ? 2.4 : 1.5) : 0.6,
    borderJoinStyle: "round",
    pointBorderWidth: 1.2,
    pointStyle: (point) => (isZero(point) ? "triangle" : kind === "errors" ? "cross" : "circle"),
    pointRotation: 180,
    pointRadius: (point) => (isZero(point) ? 6 : marked(point) ? 3.5 : 0),
  };
}

/** Where the selected method's bound on products falls. A first residual is not part of it. */
function boundAt({ series, selected, axis }: ChartSpec): number | undefined {
  const run = series[selected]?.run;
  return run?.productBound ? run.productBound + abscissa(run, axis, 0) : undefined;
}

function optionsOf(
  spec: ChartSpec,
  decades: Decades,
  ink: string,
  rule: string,
): ChartOptions<"line"> {
  const { bottom, top, step, hasZero } = decades;
  const { t, axis, series } = spec;
  const longest = Math.max(1, ...series.map(({ run }) => abscissa(run, axis, run.iterations)));
  // A bound that is far away would squeeze the curves.
  const bound = boundAt(spec) ?? 0;
  const last = bound <= 1.5 * longest ? Math.max(longest, bound) : longest;
  const font = { size: 11 };
  const ruled = { grid: { color: rule }, border: { color: rule } };
  return {
    animation: false,
    parsing: false,
    maintainAspectRatio: false,
    layout: { padding: { top: 6, right: 8 } },
    interaction: { mode: "nearest", intersect: false },
    scales: {
      x: {
        ...ruled,
        type: "linear",
        min: 0,
        max: last,
        title: { display: true, text: t.text(axis), color: ink, font, padding: 0 },
        ticks: {
          color: ink,
          font,
          precision: 0,
          maxRotation: 0,
          maxTicksLimit: 8,
          includeBounds: false,
          callback: (value) => t.numbers.count(Number(value)),
        },
      },
      y: {
        ...ruled,
        type: "logarithmic",
        min: 10 ** bottom,
        max: 10 ** top,
        title: { display: true, text: t.text("relativeNorm"), color: ink, font, padding: 0 },
        afterBuildTicks(scale) {
          const exponents = Array.from({ length: top - bottom + 1 }, (_, i) => bottom + i);
          const labelled = (e: number): boolean =>
            hasZero && e < bottom + step ? e === bottom : e % step === 0;
          scale.ticks = exponents.filter(labelled).map((e) => ({ value: 10 ** e }));
        },
        ticks: {
          color: ink,
          font,
          autoSkip: false,
          callback: (value, index) =>
            hasZero && index === 0
              ? t.numbers.count(0)
              : powerOfTen(Math.round(Math.log10(Number(value)))),
        },
      },
    },
    plugins: {
      tooltip: {
        displayColors: false,
        callbacks: {
          title: ([item]) => `${t.text(axis)}: ${t.numbers.count(item?.parsed.x ?? 0)}`,
          label: ({ dataset, raw }) =>
            `${dataset.label}: ${t.numbers.decimal((raw as ChartPoint).value)}`,
        },
      },
    },
  };
}

class ConvergenceChart extends AsyncDirective {
  private chart: Chart<"line", ChartPoint[]> | undefined;
  private canvas: HTMLCanvasElement | undefined;
  private spec: ChartSpec | undefined;
  private overlay: Overlay | undefined;
  /** What the curves were last built from. Stepping changes none of it, and only repaints. */
  private builtFrom: unknown[] = [];
  private drawnAt: number | undefined;
  private floor = 0;

  render(_spec: ChartSpec): typeof noChange {
    return noChange;
  }

  override update(part: ElementPart, [spec]: [ChartSpec]): typeof noChange {
    this.canvas = part.element as HTMLCanvasElement;
    this.spec = spec;
    // The canvas has colours and a size only once Lit has put it on the page.
    queueMicrotask(() => this.draw());
    return noChange;
  }

  protected override disconnected(): void {
    this.chart?.destroy();
    this.chart = undefined;
    this.builtFrom = [];
  }

  private draw(): void {
    const { canvas, spec } = this;
    const current = spec?.series[spec.selected];
    if (!canvas?.isConnected || !spec || !current) return;
    const inputs = [spec.t, spec.dark, spec.selected, spec.axis, spec.kinds.join(), current.run];
    const stale = inputs.some((input, i) => input !== this.builtFrom[i]);
    if (stale) this.build(canvas, spec, current);
    const { iteration } = spec;
    const moved = iteration !== this.drawnAt;
    [this.builtFrom, this.drawnAt] = [inputs, iteration];
    if (!this.overlay || !(stale || moved)) return;
    const residual = Math.max(current.run.residuals[iteration ?? 0] ?? 0, this.floor);
    this.overlay.cursor.x =
      iteration === undefined ? undefined : abscissa(current.run, spec.axis, iteration);
    this.overlay.cursor.y = spec.kinds.includes("residuals") ? residual : undefined;
    this.chart?.draw();
  }

  private build(canvas: HTMLCanvasElement, spec: ChartSpec, current: Series): void {
    const { t, series, kinds, axis } = spec;
    const colour = (css: string): string => resolveColour(canvas, css);
    const decades = decadesOf(series.flatMap(({ run }) => kinds.map((kind) => run[kind])));
    const ink = colour("var(--soft)");
    const labels: Label[] = [];
    const datasets = series.flatMap((each) =>
      kinds.map((kind, place) => {
        const data = pointsOf(each.run, kind, axis, decades);
        const end = data.at(-1);
        const own = colour(each.colour);
        if (end && place === 0 && series.length > 1)
          labels.push({ ...end, text: each.name, colour: own });
        return {
          ...datasetOf(kind, data, own, each.dash, each === current),
          label: `${each.name}, ${t.text(kind)}`,
        };
      }),
    );

    const bound = boundAt(spec);
    const late = current.run.residuals[Math.floor(0.75 * current.run.iterations)] ?? 1;
    const cursor = { x: 0, y: undefined, colour: colour(current.colour) };
    this.overlay = {
      paper: colour("var(--panel)"),
      ink,
      font: Chart.defaults.font.family ?? "",
      cursor,
      labels,
      bound:
        bound === undefined
          ? undefined
          : { x: bound, y: late, colour: cursor.colour, text: current.boundText },
    };
    this.floor = 10 ** decades.bottom;
    this.chart ??= new Chart<"line", ChartPoint[]>(canvas, {
      type: "line",
      data: { datasets: [] },
      options: { maintainAspectRatio: false, animation: false },
      plugins: [
        {
          id: "overlay",
          afterDatasetsDraw: (chart) => this.overlay && paintOverlay(chart, this.overlay),
        },
      ],
    });
    this.chart.data.datasets = datasets;
    this.chart.options = {
      ...optionsOf(spec, decades, ink, colour("var(--rule)")),
      onClick: ({ x }, _, { scales }) => {
        const clicked = scales.x?.getValueForPixel(x ?? 0) ?? 0;
        const distances = current.run.residuals.map((_, k) =>
          Math.abs(abscissa(current.run, axis, k) - clicked),
        );
        this.spec?.pick(distances.indexOf(distances.reduce((a, b) => Math.min(a, b))));
      },
    };
    this.chart.update();
  }
}

export const convergenceChart = directive(ConvergenceChart);
