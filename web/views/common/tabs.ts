/** Tabs over one panel, with the roles and the keys of the ARIA pattern. */

import { html, type TemplateResult } from "lit";

export interface Tabs<Name extends string> {
  /** Of the panel. Each tab's id is made from it. */
  id: string;
  label: string;
  labels: Record<Name, string>;
  selected: Name;
  select(name: Name): void;
}

/** For a control that is about to go, or that would keep the arrow keys from stepping. */
export function focusPanel({ currentTarget }: Event): void {
  (currentTarget as Element)
    .closest("section")
    ?.querySelector<HTMLElement>("[role=tabpanel]")
    ?.focus({ preventScroll: true });
}

export function tabsView<Name extends string>(
  { id, label, labels, selected, select }: Tabs<Name>,
  content: unknown,
): TemplateResult {
  const names = Object.keys(labels) as Name[];
  const press = (event: KeyboardEvent): void => {
    const from = names.indexOf(selected);
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const place = (to + names.length) % names.length;
    select(names[place] ?? selected);
    ((event.currentTarget as Element).children[place] as HTMLElement).focus();
  };
  const tab = (name: Name): TemplateResult => {
    const click = (event: MouseEvent): void => {
      select(name);
      // Only a pointer counts clicks. Whoever came by the keyboard stays among the tabs.
      if (event.detail > 0) focusPanel(event);
    };
    return html`<button type="button" role="tab" id="${id}-${name}" aria-controls=${id} aria-selected=${name === selected}
      tabindex=${name === selected ? 0 : -1} @click=${click}>${labels[name]}</button>`;
  };
  return html`<div class="bar"><div class="tabs" role="tablist" aria-label=${label} @keydown=${press}>${names.map(tab)}</div></div>
    <div role="tabpanel" id=${id} aria-labelledby="${id}-${selected}" tabindex="-1">${content}</div>`;
}
