/** The entry of krylov-lab.js. */

import blackboard from "katex/dist/fonts/KaTeX_AMS-Regular.woff2";
import calligraphic from "katex/dist/fonts/KaTeX_Caligraphic-Regular.woff2";
import bold from "katex/dist/fonts/KaTeX_Main-Bold.woff2";
import upright from "katex/dist/fonts/KaTeX_Main-Regular.woff2";
import italic from "katex/dist/fonts/KaTeX_Math-Italic.woff2";
import size1 from "katex/dist/fonts/KaTeX_Size1-Regular.woff2";
import size2 from "katex/dist/fonts/KaTeX_Size2-Regular.woff2";
import size3 from "katex/dist/fonts/KaTeX_Size3-Regular.woff2";
import size4 from "katex/dist/fonts/KaTeX_Size4-Regular.woff2";
import * as api from "../api.ts";
import { KrylovExercise } from "../exercises/krylov-exercise.ts";
import { installFonts } from "./fonts.ts";
import { KrylovLab } from "./krylov-lab.ts";

// A page may paste the script tag once for every lab.
if (!customElements.get("krylov-lab")) {
  installFonts([
    { family: "Krylov_Main", bytes: upright },
    { family: "Krylov_Main", bytes: bold, descriptors: { weight: "700" } },
    { family: "Krylov_Math", bytes: italic, descriptors: { style: "italic" } },
    { family: "Krylov_AMS", bytes: blackboard },
    { family: "Krylov_Caligraphic", bytes: calligraphic },
    ...[size1, size2, size3, size4].map((bytes, i) => ({ family: `Krylov_Size${i + 1}`, bytes })),
  ]);
  customElements.define("krylov-lab", KrylovLab);
  customElements.define("krylov-exercise", KrylovExercise);
  // A page opened from disk cannot import the module, so it gets the API here.
  Object.assign(globalThis, { KrylovLab: { ...api } });
}
