/** The runs to compare, and when they stop. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { mostMethods } from "../../engine/request.ts";
import type { MethodChoice } from "../../engine/types.ts";
import { fieldView } from "../../views/common/form-fields.ts";
import { swatch } from "../../views/common/method-style.ts";
import { pickerView, type Values } from "../../views/common/picker.ts";
import type { WorkbenchContext } from "../state/context.ts";
import type { WorkbenchState } from "../state/workbench-state.ts";
import { textOf } from "./widgets.ts";

const solvers = registry.methods.filter(({ kind }) => kind === "solver" || kind === "block");

/** What pointed at a later run moves up with it. */
function without(workbench: WorkbenchState, gone: number): WorkbenchState {
  const { open, numbers } = workbench.view;
  const moved = (run: number): number => (run > gone ? run - 1 : run === gone ? 0 : run);
  const view = {
    ...workbench.view,
    open: open && open.run !== gone ? { ...open, run: moved(open.run) } : undefined,
    numbers: numbers && { ...numbers, run: moved(numbers.run) },
  };
  return { ...workbench, methods: workbench.methods.toSpliced(gone, 1), view };
}

function runView(
  { t, workbench, rows, actions }: WorkbenchContext,
  method: MethodChoice,
  i: number,
): TemplateResult {
  const set = (next: Values, typing = false): void =>
    actions.edit(
      { ...workbench, methods: workbench.methods.with(i, next as MethodChoice) },
      typing,
    );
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
      <fieldset><label>${t.workbench("label")}
        <input type="text" name="label" maxlength="60" autocomplete="off" placeholder=${name} .value=${live(label ?? "")}
          @input=${(event: Event) => set({ ...method, label: textOf(event) || undefined }, true)} /></label></fieldset>
    </div>
    ${
      workbench.methods.length > 1
        ? html`<button type="button" class="remove" aria-label=${t.workbench("remove", { name })} title=${t.workbench("remove", { name })} @click=${() => actions.edit(without(workbench, i))}>×</button>`
        : nothing
    }
  </div>`;
}

export function methodsView(context: WorkbenchContext): TemplateResult {
  const { t, workbench, comparison, inspector, actions } = context;
  const full = workbench.methods.length >= mostMethods;
  const limits: Values = { ...workbench };
  const unused = inspector.facts?.advice.find(
    ({ verdict, method }) =>
      verdict === "recommended" && workbench.methods.every(({ name }) => name !== method),
  );
  const add = (): void =>
    actions.edit({
      ...workbench,
      methods: [...workbench.methods, { name: unused?.method ?? "gmres" }],
    });
  return html`<div class="method-list">${workbench.methods.map((method, i) => runView(context, method, i))}</div>
    <p class="row">${full ? html`<small>${t.workbench("full", { most: mostMethods })}</small>` : html`<button type="button" @click=${add}>+ ${t.workbench("addRun")}</button>`}</p>
    <fieldset class="stopping" aria-label=${t.text("stopping")}>
      ${registry.stopping.map((spec) => fieldView(t, "", spec, limits[spec.name], (value) => actions.edit({ ...workbench, [spec.name]: value })))}
      <button type="button" class="primary" @click=${comparison.running ? () => comparison.cancel() : actions.compare}>${comparison.running ? t.text("cancel") : t.workbench("compare")}</button>
    </fieldset>`;
}
