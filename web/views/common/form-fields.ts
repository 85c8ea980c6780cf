/** A form field for each kind of option in the registry. */

import { html, type TemplateResult } from "lit";
import type { OptionSpec } from "../../engine/core-types.ts";
import type { OptionValue } from "../../engine/types.ts";
import { parseNumber } from "../../i18n/numbers.ts";
import type { Translator } from "../../i18n/translator.ts";

/** What is not a number stays as typed, so that it is refused by name and is still there to mend. */
function typed(spec: OptionSpec, text: string): OptionValue | undefined {
  if (text.trim() === "") return undefined;
  const several = spec.kind === "list" || spec.kind === "vector";
  const numbers = (several ? text.split(";") : [text]).map(parseNumber);
  if (!numbers.every(Number.isFinite)) return text;
  return several ? numbers : numbers[0];
}

function written(t: Translator, value: unknown): string {
  if (Array.isArray(value)) return value.map((entry) => written(t, entry)).join("; ");
  return typeof value === "number" ? t.numbers.editable(value) : String(value ?? "");
}

export function selectView(
  label: string,
  name: string,
  chosen: unknown,
  words: [string, string][],
  pick: (word: string) => void,
): TemplateResult {
  return html`<label>${label}
    <select name=${name} @change=${(event: Event) => pick((event.target as HTMLSelectElement).value)}>
      ${words.map(([word, text]) => html`<option value=${word} .selected=${word === chosen}>${text}</option>`)}
    </select>
  </label>`;
}

export function fieldView(
  t: Translator,
  owner: string,
  spec: OptionSpec,
  given: unknown,
  change: (value: OptionValue | undefined) => void,
): TemplateResult {
  const label = t.option(owner, spec.name);
  const value = given ?? spec.default;
  if (spec.kind === "flag") {
    return html`<label class="flag">
      <input type="checkbox" name=${spec.name} .checked=${value === true}
        @change=${(event: Event) => change((event.target as HTMLInputElement).checked)} />${label}
    </label>`;
  }
  // Numbers that were given in place of a word stay editable as numbers.
  if (spec.words.length > 0 && !Array.isArray(value)) {
    const words = spec.words.map((word): [string, string] => [word, t.name("words", word)]);
    if (spec.default === null) words.unshift(["", t.text("unset")]);
    return selectView(label, spec.name, value ?? "", words, (word) => change(word || undefined));
  }
  return html`<label>${label}
    <input type="text" class=${spec.kind} name=${spec.name} autocomplete="off" spellcheck="false"
      placeholder=${spec.default === null ? t.text("unset") : written(t, spec.default)} .value=${written(t, value)}
      @change=${(event: Event) => change(typed(spec, (event.target as HTMLInputElement).value))} />
  </label>`;
}
