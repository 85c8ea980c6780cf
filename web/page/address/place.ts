/** The reader's place in a lesson. The build checks that all languages have the same blocks. */

/**
 * Where the top of the window is: so many blocks after a figure or exercise ("" for the top of the
 * text), and so far through that block. Text added elsewhere does not move it.
 */
export type Place = [anchor: string, blocks: number, fraction: number];

const blocks = (): Element[] => [...document.querySelectorAll("main > *")];

function anchorOf(block: Element | undefined): string {
  return (block?.matches("figure") ? block.firstElementChild : block)?.id ?? "";
}

export function currentPlace(): Place | undefined {
  const all = blocks();
  const index = all.findIndex((block) => block.getBoundingClientRect().bottom > 0);
  const box = all[index]?.getBoundingClientRect();
  if (!box || scrollY <= 0) return undefined;
  const anchor = all.slice(0, index + 1).findLastIndex(anchorOf);
  return [
    anchorOf(all[anchor]),
    index - Math.max(anchor, 0),
    Number((-box.top / box.height).toFixed(3)),
  ];
}

/** Holds the place while fonts and labs settle into their sizes, until the reader takes over. */
export function returnTo([anchor, after, fraction]: Place): void {
  const index = after + (anchor ? blocks().map(anchorOf).indexOf(anchor) : 0);
  const observer = new ResizeObserver(() => {
    const box = blocks()[index]?.getBoundingClientRect();
    if (box) scrollBy(0, box.top + fraction * box.height);
  });
  observer.observe(document.body);
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(type, () => observer.disconnect(), { once: true, passive: true });
  }
  // Dragging the scroll bar fires none of those events.
  setTimeout(() => observer.disconnect(), 4000);
}
