import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { VariableView } from "../../engine/core-types.ts";
import type { Scalar } from "../../engine/view-types.ts";
import type { Translator } from "../../i18n/translator.ts";
import { sparkline } from "../charts/sparkline.ts";
import { type RunContext, variableIn } from "../common/context.ts";
import { formula, mathText, typesetMethod } from "../common/math.ts";
import { realPart } from "../pictures/drawing.ts";

const mostEntries = 6;
const mostColumns = 4;

type Shown = TemplateResult | string;

function entriesView(t: Translator, values: readonly Scalar[]): Shown {
  const entries = values.map((value) => t.numbers.scalar(value));
  return `(${entries.join(t.numbers.separatorFor(entries))})`;
}

export function tableView(t: Translator, rows: readonly (readonly (Scalar | null)[])[]): Shown {
  return html`<table class="matrix">
    ${rows.map((row) => html`<tr>${row.map((entry) => html`<td>${t.numbers.scalar(entry ?? 0, 3)}</td>`)}</tr>`)}
  </table>`;
}

function matrixView(t: Translator, { rows, columns, norm, window }: VariableView): Shown {
  const entries = window?.entries.map((entry) => entry ?? 0) ?? [];
  if (columns === 1) {
    return rows <= mostEntries
      ? entriesView(t, entries)
      : `${t.text("norm")} ${t.numbers.decimal(norm)}`;
  }
  if (rows > mostEntries || columns > mostColumns)
    return t.text("matrixSize", { rows, columns, norm: t.numbers.decimal(norm) });
  return tableView(
    t,
    Array.from({ length: rows }, (_, i) => entries.slice(i * columns, (i + 1) * columns)),
  );
}

function valueView(t: Translator, variable: VariableView): Shown {
  const { kind, rows, norm, values } = variable;
  if (kind === "matrix") return matrixView(t, variable);
  if (kind === "scalar") return t.numbers.scalar(values[0] ?? 0);
  if (rows <= mostEntries) return entriesView(t, values);
  return html`<span class="long"><span><small>${t.text("norm")}</small> ${t.numbers.decimal(norm)}</span>${sparkline(values.map(realPart))}</span>`;
}

function row(
  t: Translator,
  name: string,
  changed: boolean,
  label: Shown,
  value: Shown,
): TemplateResult {
  return html`<div class="variable ${changed ? "changed" : ""}" data-variable=${name}>
    <dt>${label}${changed ? html`<span class="unseen">(${t.text("changed")})</span>` : nothing}</dt>
    <dd>${value}</dd>
  </div>`;
}

function systemRows(context: RunContext): TemplateResult {
  const { t, frame, outline, method } = context;
  // A block method lists it under its own name.
  const b = method.variables.some(({ name }) => name === "b") ? undefined : variableIn(frame, "b");
  // What the method calls A is the stored matrix only if it has not been rescaled.
  const plain = !context.run.warnings.some(({ code }) => code === "rescaled");
  const size = t.text("sparseSize", {
    rows: outline.equations,
    columns: outline.unknowns,
    nonzeros: outline.nonzeros,
  });
  const A = outline.matrix ? tableView(t, outline.matrix) : size;
  return html`${plain ? row(t, "A", frame.position === 0, mathText(context, "matrix"), A) : nothing}
    ${b ? row(t, "b", b.changed, mathText(context, "rhs"), valueView(t, b)) : nothing}`;
}

/** What the line has just set, for a screen reader to say. */
export function changesView(context: RunContext): unknown {
  const { t, method, frame } = context;
  const { symbols } = typesetMethod(context);
  return method.variables.map(({ name }) => {
    const variable = variableIn(frame, name);
    if (!variable?.changed || frame.position === 0) return nothing;
    const brief =
      variable.kind === "scalar" || (variable.kind !== "matrix" && variable.rows <= mostEntries);
    return html`${formula(symbols[name])} ${variable.subscripts.join(", ")}: ${brief ? valueView(t, variable) : `${t.text("norm")} ${t.numbers.decimal(variable.norm)}`}. `;
  });
}

export function variablesView(context: RunContext): TemplateResult {
  const { t, method, outline, frame } = context;
  const { symbols } = typesetMethod(context);
  const rowsOf = (counters: boolean): unknown =>
    repeat(
      method.variables.filter(({ role }) => (role === "counter") === counters),
      ({ name }) => name,
      ({ name }) => {
        const variable = variableIn(frame, name);
        if (!variable) return nothing;
        const label = html`${formula(symbols[name])}<sub>${variable.subscripts.join(",")}</sub>`;
        return row(t, name, variable.changed, label, valueView(t, variable));
      },
    );
  const measures = (["estimate", "true", "tolerance"] as const).map((name) => {
    const measure = variableIn(frame, name);
    // The true residual belongs to the x of the line that computed it.
    if (!measure || method.kind === "process" || (name === "true" && !measure.changed))
      return nothing;
    const label = name === "estimate" && outline.side === "left" ? "estimateLeft" : name;
    return row(t, name, measure.changed, t.text(label), t.numbers.decimal(measure.norm));
  });
  return html`<section class="panel variables" role="group" aria-label=${t.text("variables")}>
    <div class="bar">
      <p class="heading">${t.text("variables")}</p>
      <dl class="counters">${rowsOf(true)}</dl>
    </div>
    <dl class="scrolls" tabindex="0">${systemRows(context)} ${rowsOf(false)}</dl>
    <dl class="measures">${measures}</dl>
    <dl class="cost" aria-label=${t.text("cost")}>
      ${(["products", "innerProducts", "vectors"] as const).map(
        (key) =>
          html`<div data-cost=${key}><dt>${t.text(key)}</dt><dd>${t.numbers.count(frame.cost[key])}</dd></div>`,
      )}
    </dl>
  </section>`;
}
