/** A form for the experiment, derived from the registry. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Entry } from "../engine/core-types.ts";
import { isRecord } from "../engine/request.ts";
import type { Experiment } from "../engine/types.ts";
import type { Translator } from "../i18n/translator.ts";
import { fieldView, selectView } from "./form-fields.ts";
import type { Scene } from "./scene.ts";

type Values = Readonly<Record<string, unknown>>;

interface Picker {
  kind: "problem" | "method" | "preconditioner";
  entries: Entry[];
  choice: unknown;
  nameOf(name: string): string;
  /** The first line of the list, for a choice that has no name. */
  unnamed?: string | undefined;
  hidden?: string | undefined;
  /** Undefined if the unnamed line was picked. */
  replace(choice: Values | undefined): void;
}

/** A list to pick from, and the options of what is picked. */
function pickerView(
  t: Translator,
  { kind, entries, choice, nameOf, unnamed, hidden, replace }: Picker,
): TemplateResult {
  const values = isRecord(choice) ? choice : {};
  const entry = entries.find(({ name }) => name === values.name);
  const names = entries.map(({ name }): [string, string] => [name, nameOf(name)]);
  if (unnamed) names.unshift(["", unnamed]);
  const fields = entry?.options
    .filter(({ name, unused }) => !unused && name !== hidden)
    .map((spec) =>
      keyed(
        entry,
        fieldView(t, entry.name, spec, values[spec.name], (value) =>
          replace({ ...values, [spec.name]: value }),
        ),
      ),
    );
  return html`<fieldset aria-label=${t.text(kind)}>
    ${selectView(t.text(kind), kind, entry?.name ?? "", names, (name) => replace(name ? { name } : undefined))} ${fields ?? nothing}
  </fieldset>`;
}

export function settingsView({
  t,
  experiment,
  state,
  selected,
  method,
  outline,
  actions,
}: Scene): TemplateResult {
  // The draft may be one that was refused: the form shows it, so that the reader can correct it.
  const draft = (state.experiment ?? experiment) as Experiment;
  const edit = (changes: Values): void => actions.rerun({ experiment: { ...draft, ...changes } });
  const methods = Array.isArray(draft.methods) ? draft.methods : undefined;
  const problem: Values = { ...draft.problem };

  const pickers: Picker[] = [
    {
      kind: "problem",
      entries: registry.problems,
      choice: problem,
      nameOf: (name) => t.name("problems", name),
      unnamed: problem.matrix === undefined ? undefined : t.text("ownProblem"),
      replace: (choice = problem) => {
        const reshaped = ["name", "size", "sources", "degree", "eigenvalues"].some(
          (key) => choice[key] !== problem[key],
        );
        edit({ problem: choice, ...(reshaped && { x0: undefined }) });
      },
    },
    {
      kind: "method",
      entries: registry.methods,
      choice: methods?.[selected] ?? draft.method,
      nameOf: (name) => t.method(name),
      replace: (choice) =>
        edit(
          methods
            ? { methods: methods.map((old, i) => (i === selected ? choice : old)) }
            : { method: choice },
        ),
    },
    {
      kind: "preconditioner",
      entries: registry.preconditioners,
      choice: draft.preconditioner,
      nameOf: (name) => t.name("preconditioners", name),
      unnamed: t.text("none"),
      hidden: method.needs.symmetric && outline.side === "inside" && !methods ? "side" : undefined,
      replace: (choice) => edit({ preconditioner: choice }),
    },
  ];
  const limits: Values = { ...draft };
  return html`<details class="settings">
    <summary>${t.text("settings")}</summary>
    <div class="groups">
      ${pickers.map((picker) => pickerView(t, picker))}
      <fieldset aria-label=${t.text("stopping")}>
        ${registry.stopping.map((spec) => fieldView(t, "", spec, limits[spec.name], (value) => edit({ [spec.name]: value })))}
      </fieldset>
    </div>
    <button type="button" aria-disabled=${!state.experiment}
      @click=${() => actions.rerun({ experiment: undefined })}>${t.text("restore")}</button>
  </details>`;
}
