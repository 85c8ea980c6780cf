/** The results of a sweep: a plot, and a table from which any run can be opened. */

import { html, nothing, type TemplateResult } from "lit";
import { methodsOf, sameSetting } from "../../engine/paths.ts";
import type { CoreSweepPoint } from "../../engine/sweep.ts";
import type { Experiment, Sweep } from "../../engine/types.ts";
import type { Point } from "../../engine/view-types.ts";
import { pathLabel, runNames, settingTexts } from "../../i18n/settings.ts";
import type { Translator } from "../../i18n/translator.ts";
import { outcomeOf } from "../../model/outcome.ts";
import { type Measure, measures } from "../../model/state.ts";
import type { SweepResult } from "../../model/sweep-controller.ts";
import { decadesAround } from "../analysis/figure.ts";
import { type Curve, type PlotSpec, plotView, type Scale } from "../charts/plot.ts";
import type { LabContext } from "../common/context.ts";
import { nthStyle, stylesOf } from "../common/method-style.ts";
import { figureControlsView } from "../panels/figure-controls.ts";

type Quantity = Exclude<Measure, "residuals">;

/** What the plots and the table share. */
interface SweepDisplay extends SweepResult {
  t: Translator;
  /** Of the swept setting, then of each of its values, then of each series. */
  label: string;
  values: string[];
  names: string[];
  quantity: Quantity;
  published: (number | null)[] | undefined;
}

function amountOf(point: CoreSweepPoint, quantity: Quantity): number {
  if (quantity === "trueResidual" || quantity === "milliseconds")
    return point[quantity] ?? Number.NaN;
  return point.run[quantity];
}

/** A cost means little for a run that failed; the residual that it reached is the point. */
function fails({ run }: CoreSweepPoint, quantity: Quantity): boolean {
  return quantity !== "trueResidual" && !["converged", "finished"].includes(outcomeOf(run));
}

function titleOf(t: Translator, measure: Measure): string {
  return t.text(
    measure === "trueResidual" ? "trueResiduals" : measure === "residuals" ? "chart" : measure,
  );
}

const choosesPreconditioner = (path: string): boolean =>
  ["preconditioner", "preconditioner.name", "method.preconditioner"].includes(path);

function preconditionerOf({ experiment, run }: CoreSweepPoint): Experiment["preconditioner"] {
  const unused = run.warnings.some(({ code }) => code === "preconditioner-unused");
  return unused ? undefined : experiment.preconditioner;
}

/** The name of the preconditioner, if every run of the sweep has the same one. */
function commonPreconditioner({ series }: SweepResult): string | undefined {
  const [first, ...rest] = series.map(({ points }) => points.map(preconditionerOf));
  const name = first?.[0]?.name;
  const same =
    first?.every((each) => each?.name === name) && rest.every((each) => sameSetting(each, first));
  return same ? name : undefined;
}

/** "IDR(s)" where s is what varies. */
function seriesNames(t: Translator, result: SweepResult, { over }: Sweep): string[] {
  const [owner, option = ""] = over.split(".");
  const common = commonPreconditioner(result) !== undefined;
  const names = runNames(
    t,
    result.series.map(({ varies, points: [point] }) => {
      const { seed: _seed, ...used } = point?.run.options ?? {};
      const swept = (whose: string): object | false =>
        owner === whose && varies && { [option]: t.name("shortOptions", option) };
      // A small problem may have clamped an option, but the series is named for what was asked.
      const { name, seed: _given, label, ...asked } = point?.experiment.method ?? { name: "" };
      const options = { ...used, ...(asked as typeof used), ...swept("method") };
      const { name: M, ...ofM } = (point && preconditionerOf(point)) ?? {};
      const named = M !== undefined && !common && !(varies && choosesPreconditioner(over));
      const preconditioner = named
        ? { name: M, options: { ...(ofM as typeof used), ...swept("preconditioner") } }
        : undefined;
      return { name, options, preconditioner, label };
    }),
  );
  return over === "method" ? names.with(0, t.text("method")) : names;
}

function scaleFor(quantity: Quantity, amounts: number[]): Scale {
  const positive = amounts.filter((amount) => amount > 0);
  const wide = quantity === "trueResidual" || Math.max(...positive) > 30 * Math.min(...positive);
  if (wide) return { kind: "log", ...decadesAround(positive) };
  return quantity === "milliseconds" ? { from: 0 } : { kind: "count", from: 0 };
}

function amountsPlot(display: SweepDisplay): Pick<PlotSpec, "x" | "y" | "curves"> {
  const { t, experiment, series, names, values, quantity, published } = display;
  const styles = stylesOf(methodsOf(experiment).map(({ name }) => name));
  // A line between two methods or preconditioners would suggest something in between.
  const joined =
    experiment.sweep?.values.every((value) => typeof value !== "object" || !value) &&
    !choosesPreconditioner(experiment.sweep.over);
  const curves = series.flatMap(({ varies, points }, i): Curve[] => {
    const where = (failed: boolean): Point[] =>
      points.map((point, x) => [
        x,
        fails(point, quantity) === failed ? amountOf(point, quantity) : Number.NaN,
      ]);
    const style = { colour: "", ...styles[i] };
    return [
      ...(joined || !varies ? [{ ...style, name: names[i], points: where(false) }] : []),
      ...(varies
        ? [
            {
              ...style,
              ...(!joined && { name: names[i] }),
              marker: "disc" as const,
              points: where(false),
            },
          ]
        : []),
      { ...style, marker: "cross", points: where(true) },
    ];
  });
  if (published) {
    const points = published.map((amount, x): Point => [x, amount ?? Number.NaN]);
    curves.push({ name: t.text("published"), colour: "var(--ink)", marker: "ring", points });
  }
  if (series.some(({ points }) => points.some((point) => fails(point, quantity)))) {
    curves.push({
      name: t.text("notConverged"),
      colour: "var(--ink)",
      marker: "cross",
      points: [],
    });
  }
  const amounts = curves.flatMap(({ points }) => points.map(([, y]) => y));
  return {
    x: { names: values, from: -0.3, to: values.length - 0.7, title: display.label },
    y: { ...scaleFor(quantity, amounts), title: titleOf(t, quantity) },
    curves,
  };
}

function historiesPlot({
  t,
  series,
  names,
  values,
}: SweepDisplay): Pick<PlotSpec, "x" | "y" | "curves"> {
  const runs = series.flatMap(({ varies, points }, i) =>
    (varies ? points : points.slice(0, 1)).map(({ run }, x) => ({
      run,
      name: [series.length > 1 && names[i], varies && values[x]].filter(Boolean).join(": "),
    })),
  );
  const range = decadesAround(runs.flatMap(({ run }) => run.residuals));
  const curves = runs.map(
    ({ run, name }, i): Curve => ({
      ...nthStyle(i),
      name,
      points: run.residuals.map((value, k) => [
        run.productCounts[k] ?? 0,
        Math.max(value, range.from),
      ]),
    }),
  );
  return {
    x: { kind: "count", from: 0, title: t.text("products") },
    y: { kind: "log", ...range, title: t.text("residuals") },
    curves,
  };
}

function cellView(
  { t, quantity }: SweepDisplay,
  point: CoreSweepPoint,
  { actions }: LabContext,
): TemplateResult {
  const amount = amountOf(point, quantity);
  const counted = quantity !== "trueResidual" && quantity !== "milliseconds";
  const { runs, converged } = point;
  const remark =
    runs > 1 && converged < runs && quantity !== "trueResidual"
      ? t.text("someConverged", { converged, runs })
      : fails(point, quantity) && t.name("statuses", point.run.status);
  return html`<td><button type="button" title=${t.text("openRun")} @click=${() => actions.expand(point.experiment)}>${
    fails(point, quantity) ? "× " : ""
  }${counted ? t.numbers.count(amount) : t.numbers.short(amount, 2)}</button>${
    remark ? html`<small>${remark}</small>` : nothing
  }</td>`;
}

function tableView(display: SweepDisplay, lab: LabContext): TemplateResult {
  const { t, series, names, values, published } = display;
  const title = titleOf(t, display.quantity);
  return html`<div class="results amounts" tabindex="0" role="group" aria-label=${title}>
    <table>
      <caption>${title}</caption>
      <tr>
        <th scope="col">${display.label}</th>
        ${names.map((name) => html`<th scope="col">${name}</th>`)}
        ${published ? html`<th scope="col">${t.text("published")}</th>` : nothing}
      </tr>
      ${values.map(
        (value, x) => html`<tr>
          <th scope="row">${value}</th>
          ${series.map(({ points }) => points[x] && cellView(display, points[x], lab))}
          ${published ? html`<td>${published[x] == null ? "" : t.numbers.exact(published[x])}</td>` : nothing}
        </tr>`,
      )}
    </table>
  </div>`;
}

export function sweepView(swept: SweepResult, lab: LabContext): TemplateResult {
  const { t, state, figure, actions } = lab;
  const { experiment, series } = swept;
  const sweep = experiment.sweep as Sweep;
  const offered = figure.panels.flatMap((panel) => measures.filter((each) => each === panel));
  const measure = offered.find((each) => each === state.measure) ?? offered[0] ?? "products";
  const quantity = measure === "residuals" ? "products" : measure;
  const display: SweepDisplay = {
    ...swept,
    t,
    quantity,
    label: pathLabel(t, experiment, sweep.over),
    values: settingTexts(t, sweep.over, sweep.values),
    names: seriesNames(t, swept, sweep),
    published: figure.published[quantity],
  };
  const seeds = Math.max(...series.flatMap(({ points }) => points.map(({ runs }) => runs)));
  const preconditioner = commonPreconditioner(swept);
  const facts = [
    sweep.over !== "problem" &&
      ("name" in experiment.problem
        ? t.name("problems", experiment.problem.name)
        : t.text("ownProblem")),
    preconditioner && t.name("preconditioners", preconditioner),
    seeds > 1 && t.text("medians", { seeds }),
  ];
  const plot = measure === "residuals" ? historiesPlot(display) : amountsPlot(display);
  return html`<div class="header">
      ${
        offered.length > 1
          ? html`<div class="tabs">${offered.map((each) => html`<button type="button" aria-pressed=${each === measure} @click=${() => actions.show({ measure: each })}>${titleOf(t, each)}</button>`)}</div>`
          : html`<p class="title">${titleOf(t, measure)}</p>`
      }
      <p class="facts">${facts.filter(Boolean).join(" · ")}</p>
    </div>
    ${figureControlsView(lab)}
    <div class="figures sweep" data-measure=${measure} aria-busy=${lab.sweepController?.working ?? false}>
      ${plotView({ t, label: titleOf(t, measure), ...plot })} ${tableView(display, lab)}
    </div>
    <p class="caption">${measure === "milliseconds" ? t.text("timedHere") : nothing} <span class="on-screen">${t.text("openRunHint")}</span></p>`;
}
