/** Listens at the document, because a packaged lesson replaces its page with each language. */
export function onClick(
  selector: string,
  act: (element: HTMLElement, event: Event) => unknown,
): void {
  document.addEventListener("click", (event) => {
    const element = (event.target as Element).closest<HTMLElement>(selector);
    if (element) act(element, event);
  });
}
