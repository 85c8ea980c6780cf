/** What the views of the workbench are drawn from, and what they can ask for. */

import { html, type TemplateResult } from "lit";
import type { Coded } from "../../engine/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Bench, InputName, SourceKind, View } from "../bench.ts";
import type { Verdict } from "../check-numbers.ts";
import type { Journal } from "../journal.ts";
import type { OwnNumbers } from "../own-numbers.ts";
import type { Race } from "../race.ts";
import type { Finished, Picture, Row } from "../report.ts";
import type { Inspector } from "../system.ts";

export interface DeskActions {
  /** Changes the experiment. While `typing`, the reading waits for a pause. */
  edit(bench: Bench, typing?: boolean): void;
  /** Changes only what is looked at. */
  look(changes: View): void;
  switchSource(source: SourceKind): void;
  /** Without an input, each file's part is guessed. */
  take(files: File[], input?: InputName): void;
  compare(): void;
  step(run: number): void;
  copyLink(): void;
  /** Runs `work`, and shows what it throws. */
  attempt(work: (near: Element) => unknown): void;
}

export interface Desk {
  t: Translator;
  dark: boolean;
  bench: Bench;
  defaultTolerance: number;
  inspector: Inspector;
  race: Race;
  journal: Journal;
  ownNumbers: OwnNumbers;
  rows: Row[];
  finished: Finished[];
  picture: Picture;
  verdict: Verdict | undefined;
  /** What went wrong with a file, a link or an export. */
  mishap: Coded | undefined;
  copied: boolean;
  actions: DeskActions;
}

export function card(name: string, title: string, content: unknown): TemplateResult {
  return html`<section class="card ${name}" aria-labelledby="${name}-title"><h2 id="${name}-title">${title}</h2>${content}</section>`;
}

export function fileButton(
  label: string,
  name: string,
  multiple: boolean,
  take: (files: File[]) => void,
): TemplateResult {
  const picked = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    take([...(input.files ?? [])]);
    // Or picking the same file again would go unnoticed.
    input.value = "";
  };
  const pick = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`<button type="button" @click=${pick}>${label}</button><input type="file" name=${name} hidden ?multiple=${multiple} @change=${picked} />`;
}

export const textOf = ({ target }: Event): string => (target as HTMLInputElement).value;
