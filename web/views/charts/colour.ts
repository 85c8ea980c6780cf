/** A CSS colour as a canvas can use it: with its variables and the theme resolved. */
export function resolveColour(element: HTMLElement, css: string): string {
  element.style.color = css;
  return getComputedStyle(element).color;
}
