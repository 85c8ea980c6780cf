/** A form for the experiment, derived from the registry. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Entry, OptionSpec } from "../engine/core-types.ts";
import { isRecord } from "../engine/request.ts";
import type { Choice, Experiment, OptionValue } from "../engine/types.ts";
import { parseNumber } from "../i18n/numbers.ts";
import type { Translator } from "../i18n/translator.ts";
import type { Scene } from "./scene.ts";

type Values = Readonly<Record<string, unknown>>;
type Change = (name: string, value: OptionValue | undefined) => void;

/** What is not a number stays as typed, so that it is refused by name and is still there to mend. */
function typed(spec: OptionSpec, text: string): OptionValue | undefined {
  if (text.trim() === "") return undefined;
  if (spec.kind === "word") return text;
  const numbers = (spec.kind === "list" ? text.split(";") : [text]).map(parseNumber);
  if (!numbers.every(Number.isFinite)) return text;
  return spec.kind === "list" ? numbers : numbers[0];
}

function written(t: Translator, value: unknown): string {
  if (Array.isArray(value)) return value.map((entry) => written(t, entry)).join("; ");
  return typeof value === "number" ? t.numbers.editable(value) : String(value ?? "");
}

function selectView(
  label: string,
  chosen: unknown,
  words: [string, string][],
  pick: (word: string) => void,
): TemplateResult {
  return html`<label>${label}
    <select @change=${(event: Event) => pick((event.target as HTMLSelectElement).value)}>
      ${words.map(([word, text]) => html`<option value=${word} .selected=${word === chosen}>${text}</option>`)}
    </select>
  </label>`;
}

function fieldView(
  t: Translator,
  spec: OptionSpec,
  values: Values,
  change: Change,
): TemplateResult {
  const label = t.name("options", spec.name);
  const value = values[spec.name] ?? spec.default;
  const commit = (text: string): void => change(spec.name, typed(spec, text));
  if (spec.kind === "word") {
    return selectView(
      label,
      value,
      spec.words.map((word) => [word, t.name("words", word)]),
      commit,
    );
  }
  return html`<label>${label}
    <input type="text" class=${spec.kind} name=${spec.name} autocomplete="off" spellcheck="false"
      placeholder=${spec.default === null ? t.text("unset") : written(t, spec.default)} .value=${written(t, value)}
      @change=${(event: Event) => commit((event.target as HTMLInputElement).value)} />
  </label>`;
}

function choiceFields(
  t: Translator,
  entries: Entry[],
  choice: unknown,
  replace: (choice: Choice) => void,
): unknown[] {
  const entry = isRecord(choice) && entries.find(({ name }) => name === choice.name);
  if (!entry) return [];
  const change: Change = (name, value) => replace({ ...(choice as Choice), [name]: value });
  return entry.options.map((spec) => keyed(entry, fieldView(t, spec, choice, change)));
}

function group(legend: string, fields: unknown[]): TemplateResult | typeof nothing {
  return fields.length === 0
    ? nothing
    : html`<fieldset><legend>${legend}</legend>${fields}</fieldset>`;
}

export function settingsView({
  t,
  experiment,
  state,
  selected,
  request,
  outline,
  actions,
}: Scene): TemplateResult {
  // The draft may be one that was refused: the form shows it, so that the reader can correct it.
  const draft = (state.experiment ?? experiment) as Experiment;
  const edit = (changes: Values): void => actions.rerun({ experiment: { ...draft, ...changes } });
  const methods = Array.isArray(draft.methods) ? draft.methods : undefined;

  const problem = choiceFields(t, registry.problems, draft.problem, (choice) => {
    const resized = choice.size !== (draft.problem as Choice).size;
    edit({ problem: choice, ...(resized && { x0: undefined }) });
  });
  const method = choiceFields(t, registry.methods, methods?.[selected] ?? draft.method, (choice) =>
    edit(
      methods
        ? { methods: methods.map((old, i) => (i === selected ? choice : old)) }
        : { method: choice },
    ),
  );
  const names = registry.preconditioners.map(({ name }): [string, string] => [
    name,
    t.name("preconditioners", name),
  ]);
  const preconditioner = [
    selectView(
      t.text("preconditioner"),
      draft.preconditioner?.name ?? "",
      [["", t.text("none")], ...names],
      (name) => edit({ preconditioner: name ? { ...draft.preconditioner, name } : undefined }),
    ),
    ...(outline.side === "inside" && !methods
      ? []
      : choiceFields(t, registry.preconditioners, draft.preconditioner, (choice) =>
          edit({ preconditioner: choice }),
        )),
  ];
  const stopping = registry.stopping.map((spec) =>
    fieldView(t, spec, { ...draft }, (name, value) => edit({ [name]: value })),
  );

  return html`<details class="settings">
    <summary>${t.text("settings")}</summary>
    <div class="groups">
      ${group(t.text("problem"), problem)} ${group(t.method(request.method.name), method)}
      ${group(t.text("preconditioning"), preconditioner)} ${group(t.text("stopping"), stopping)}
    </div>
    <button type="button" aria-disabled=${!state.experiment}
      @click=${() => actions.rerun({ experiment: undefined })}>${t.text("restore")}</button>
  </details>`;
}
