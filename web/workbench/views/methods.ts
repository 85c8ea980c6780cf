/** The runs to compare, and when they stop. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { mostMethods } from "../../engine/request.ts";
import type { MethodChoice } from "../../engine/types.ts";
import { fieldView } from "../../views/form-fields.ts";
import { swatch } from "../../views/method-style.ts";
import { pickerView, type Values } from "../../views/picker.ts";
import type { Bench } from "../bench.ts";
import { type Desk, textOf } from "./desk.ts";

const solvers = registry.methods.filter(({ kind }) => kind === "solver" || kind === "block");

/** What pointed at a later run moves up with it. */
function without(bench: Bench, gone: number): Bench {
  const { open, numbers } = bench.view;
  const moved = (run: number): number => (run > gone ? run - 1 : run === gone ? 0 : run);
  const view = {
    ...bench.view,
    open: open && open.run !== gone ? { ...open, run: moved(open.run) } : undefined,
    numbers: numbers && { ...numbers, run: moved(numbers.run) },
  };
  return { ...bench, methods: bench.methods.toSpliced(gone, 1), view };
}

function runView(
  { t, bench, rows, actions }: Desk,
  method: MethodChoice,
  i: number,
): TemplateResult {
  const set = (next: Values, typing = false): void =>
    actions.edit({ ...bench, methods: bench.methods.with(i, next as MethodChoice) }, typing);
  const { label, preconditioner } = method;
  const name = rows[i]?.name ?? "";
  const symmetric = solvers.find((each) => each.name === method.name)?.needs.symmetric;
  return html`<div role="group" aria-label=${name}>
    ${swatch(rows[i]?.style)}
    <div class="fields">
      ${pickerView(t, { kind: "method", entries: solvers, choice: method, nameOf: (each) => t.method(each), replace: (choice) => set({ label, preconditioner, ...choice }) })}
      ${pickerView(t, {
        kind: "preconditioner",
        entries: registry.preconditioners,
        choice: preconditioner,
        unnamed: t.text("none"),
        hidden: symmetric ? "side" : undefined,
        nameOf: (each) => t.name("preconditioners", each),
        replace: (choice) => set({ ...method, preconditioner: choice }),
      })}
      <fieldset><label>${t.bench("label")}
        <input type="text" name="label" maxlength="60" autocomplete="off" placeholder=${name} .value=${live(label ?? "")}
          @input=${(event: Event) => set({ ...method, label: textOf(event) || undefined }, true)} /></label></fieldset>
    </div>
    ${
      bench.methods.length > 1
        ? html`<button type="button" class="remove" aria-label=${t.bench("remove", { name })} title=${t.bench("remove", { name })} @click=${() => actions.edit(without(bench, i))}>×</button>`
        : nothing
    }
  </div>`;
}

export function methodsView(desk: Desk): TemplateResult {
  const { t, bench, race, inspector, actions } = desk;
  const full = bench.methods.length >= mostMethods;
  const limits: Values = { ...bench };
  const unused = inspector.facts?.advice.find(
    ({ verdict, method }) =>
      verdict === "recommended" && bench.methods.every(({ name }) => name !== method),
  );
  const add = (): void =>
    actions.edit({ ...bench, methods: [...bench.methods, { name: unused?.method ?? "gmres" }] });
  return html`<div class="contenders">${bench.methods.map((method, i) => runView(desk, method, i))}</div>
    <p class="row">${full ? html`<small>${t.bench("full", { most: mostMethods })}</small>` : html`<button type="button" @click=${add}>+ ${t.bench("addRun")}</button>`}</p>
    <fieldset class="stopping" aria-label=${t.text("stopping")}>
      ${registry.stopping.map((spec) => fieldView(t, "", spec, limits[spec.name], (value) => actions.edit({ ...bench, [spec.name]: value })))}
      <button type="button" class="primary" @click=${race.running ? () => race.cancel() : actions.compare}>${race.running ? t.text("cancel") : t.bench("compare")}</button>
    </fieldset>`;
}
