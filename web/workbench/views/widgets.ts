/** Small pieces that the views of the workbench share. */

import { html, type TemplateResult } from "lit";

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
