/** The entry of site.js: what a page does around its labs. */

import italic from "@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-italic.woff2";
import upright from "@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2";
import { installFonts } from "../element/fonts.ts";
import { applyAssignment } from "./assignment.ts";
import { fromFragment, toFragment } from "./link.ts";
import { currentPlace, returnTo } from "./place.ts";
import { offerPrinting } from "./print.ts";
import { followProgress } from "./progress-panel.ts";
import { showTheme, storedTheme, toggleTheme } from "./theme.ts";

installFonts([
  { family: "Source Serif 4", bytes: upright, descriptors: { weight: "200 900" } },
  { family: "Source Serif 4", bytes: italic, descriptors: { weight: "200 900", style: "italic" } },
]);

const labs = [...document.querySelectorAll("krylov-lab")];
const firstStates = new Map(labs.map((lab) => [lab, lab.getAttribute("state") ?? "{}"]));
let { theme } = fromFragment(location.hash);

// This script runs before krylov-lab.js, so each lab starts in the right state.
function restore(): void {
  const linked = fromFragment(location.hash, document.body.dataset.page);
  for (const lab of labs) {
    if (!Object.hasOwn(linked.labs, lab.id)) continue;
    lab.setAttribute("state", JSON.stringify(linked.labs[lab.id]));
    lab.removeAttribute("loading");
  }
  if (linked.place) returnTo(linked.place);
}

/** Puts the state in this page's address and in the links to its other languages. */
function remember(): void {
  // The workbench keeps its own address.
  if (document.querySelector("krylov-workbench")) return;
  const touched = labs.filter(
    (lab) => lab.state && JSON.stringify(lab.state) !== firstStates.get(lab),
  );
  const place = currentPlace();
  const state = {
    ...(theme && { theme }),
    labs: Object.fromEntries(touched.map((lab) => [lab.id, lab.state])),
  };
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".switches a")) {
    link.hash = toFragment({ ...state, ...(place && { place }) });
  }
  // The browser keeps the scroll position by itself on a reload.
  if (touched.length === 0 && !location.hash.startsWith("#state=")) return;
  try {
    history.replaceState(null, "", toFragment(state));
  } catch {
    // A sandboxed frame may not change its address; the links above still carry the state.
  }
}

showTheme(storedTheme() ?? theme);
restore();
addEventListener("hashchange", restore);

const progress = document.querySelector<HTMLElement>(".progress");
if (progress) followProgress(progress);
const lecturers = document.querySelector<HTMLElement>(".lecturers");
if (lecturers) applyAssignment(lecturers);
if (document.querySelector(".print")) offerPrinting(document.querySelectorAll(".print"));

const masthead = document.querySelector(".masthead");
if (masthead) {
  const dock = new IntersectionObserver((entries) => {
    masthead.classList.toggle("scrolled-away", !entries.at(-1)?.isIntersecting);
  });
  dock.observe(masthead);
}

let pending: ReturnType<typeof setTimeout> | undefined;
document.addEventListener("krylov-change", () => {
  clearTimeout(pending);
  pending = setTimeout(remember, 250);
});
for (const type of ["pointerdown", "click"]) {
  document.querySelector(".switches")?.addEventListener(type, remember);
}
document.querySelector(".theme")?.addEventListener("click", () => {
  theme = toggleTheme();
});
