/** The reader's place in a lesson. The build checks that all languages have the same blocks. */

import type { Place } from "./link.ts";

const blocks = (): Element[] => [...document.querySelectorAll("main > *")];

export function currentPlace(): Place | undefined {
  const boxes = blocks().map((block) => block.getBoundingClientRect());
  const index = boxes.findIndex(({ bottom }) => bottom > 0);
  const box = boxes[index];
  return box && scrollY > 0 ? [index, Number((-box.top / box.height).toFixed(3))] : undefined;
}

/** Holds the place while fonts and labs settle into their sizes, until the reader takes over. */
export function returnTo([index, fraction]: Place): void {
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
