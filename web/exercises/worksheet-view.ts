/** The pieces of a computation by hand: its data, its lines and its worked steps. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { MethodEntry } from "../engine/core-types.ts";
import type { Quantity, Term, Worksheet } from "../engine/worksheet-types.ts";
import type { TypesetMethod } from "../i18n/catalogue.ts";
import type { Translator } from "../i18n/translator.ts";
import { formula, mathText, rich, typesetMethod } from "../views/common/math.ts";

/** A number, a column or a matrix. `cell` gets its row and column. */
export function arrayView(
  rows: number[][],
  cell: (row: number, column: number) => unknown,
): unknown {
  const columns = rows[0]?.length ?? 0;
  if (rows.length === 1 && columns === 1) return cell(0, 0);
  const cells = rows.flatMap((row, i) => row.map((_, j) => html`<span>${cell(i, j)}</span>`));
  return html`<span class="array" style=${styleMap({ "--columns": columns })}>${cells}</span>`;
}

export class WorksheetView {
  private readonly method: MethodEntry;
  private readonly typeset: TypesetMethod;

  constructor(
    private readonly t: Translator,
    name: string,
    readonly sheet: Worksheet,
  ) {
    this.method = registry.methods.find((method) => method.name === name) as MethodEntry;
    this.typeset = typesetMethod({ t, method: this.method });
  }

  symbol({ variables }: Term): TemplateResult {
    const [first, second] = variables.map(({ name, subscripts }) => {
      const index = this.typeset.symbols[name];
      return html`${index === undefined ? mathText({ t: this.t }, "rhs") : formula(index)}<sub>${subscripts.join(",")}</sub>`;
    });
    return second ? html`(${first}, ${second})` : html`${first}`;
  }

  lineNumber({ line }: Quantity): number {
    return this.sheet.listing.indexOf(line) + 1;
  }

  private equation(left: unknown, rows: number[][]): TemplateResult {
    const value = arrayView(rows, (i, j) => this.t.numbers.value(rows[i]?.[j] ?? 0));
    return html`<span class="equation"><span>${left} =</span> ${value}</span>`;
  }

  private term(term: Term): TemplateResult {
    return this.equation(this.symbol(term), term.rows);
  }

  data(): TemplateResult {
    const { matrix, rhs, x0, quantities } = this.sheet;
    const { t } = this;
    const several = (rhs[0]?.length ?? 0) > 1;
    return html`<p class="data">
      ${this.equation(mathText({ t }, "matrix"), matrix)}
      ${this.equation(mathText({ t }, several ? "blockRhs" : "rhs"), rhs)}
      ${this.equation(mathText({ t }, several ? "blockStart" : "start"), x0)}
      ${quantities.filter(({ given }) => given).map(({ result }) => this.term(result))}
    </p>`;
  }

  listing(): TemplateResult {
    return html`<details class="algorithm">
      <summary>${this.t.exercise("listing")}</summary>
      <ol>${this.sheet.listing.map(
        (index) =>
          html`<li><span style=${styleMap({ "--depth": this.method.listing[index]?.depth })}>${formula(this.typeset.listing[index]?.formula)}</span></li>`,
      )}</ol>
    </details>`;
  }

  private statement(quantity: Quantity): TemplateResult {
    return html`${this.t.exercise("line", { line: this.lineNumber(quantity) })} ${formula(this.typeset.listing[quantity.line]?.formula)}.`;
  }

  hint(quantity: Quantity): TemplateResult {
    return html`${this.statement(quantity)} ${rich(this.typeset.listing[quantity.line]?.sentence)}`;
  }

  worked(quantity: Quantity): TemplateResult {
    const { from, result } = quantity;
    return html`${this.statement(quantity)}
      <span class="data">${from.map((term) => this.term(term))}
        ${from.length > 0 ? html`<span>⟹</span>` : nothing} <b>${this.term(result)}</b></span>`;
  }
}
