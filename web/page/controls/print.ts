/** A handout needs every figure computed, every proof unfolded, and dark ink on white. */

import { onClick } from "./clicks.ts";
import { showTheme } from "./theme.ts";

const root = document.documentElement;
let restore: (() => void) | undefined;

function layOutForPaper(): void {
  if (restore) return;
  const folded = [...document.querySelectorAll<HTMLDetailsElement>("details.proof:not([open])")];
  const { theme } = root.dataset;
  for (const proof of folded) proof.open = true;
  // Charts take their size from the screen, so the screen takes the width of the paper first.
  root.classList.add("paper");
  showTheme("light");
  restore = () => {
    for (const proof of folded) proof.open = false;
    root.classList.remove("paper");
    showTheme(theme === "light" || theme === "dark" ? theme : undefined);
    restore = undefined;
  };
}

async function printWhenReady(): Promise<void> {
  if (root.classList.contains("preparing")) return;
  root.classList.add("preparing");
  layOutForPaper();
  await customElements.whenDefined("krylov-exercise");
  for (const name of ["krylov-exercise", "krylov-lab"] as const) {
    const shown = [...document.querySelectorAll(name)].filter((element) => element.offsetParent);
    await Promise.all(shown.map((element) => element.settled()));
  }
  await document.fonts.ready;
  root.classList.remove("preparing");
  print();
}

export function offerPrinting(): void {
  onClick("button.print", printWhenReady);
  addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void printWhenReady();
  });
  // The browser's own menu cannot be made to wait for figures that have not started.
  addEventListener("beforeprint", layOutForPaper);
  addEventListener("afterprint", () => restore?.());
  // A sandbox may ignore print(), and then no event follows.
  addEventListener("pointerdown", () => root.classList.contains("preparing") || restore?.());
}
