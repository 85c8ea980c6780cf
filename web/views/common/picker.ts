import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Entry } from "../../engine/core-types.ts";
import { isRecord } from "../../engine/fields.ts";
import type { Translator } from "../../i18n/translator.ts";
import { fieldView, selectView } from "./form-fields.ts";

export type Values = Readonly<Record<string, unknown>>;

export interface Picker {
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
export function pickerView(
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
