/** The entry of krylov-lab.js. */

import fonts from "generated:math-fonts";
import * as api from "../api.ts";
import { KrylovLab } from "../element/krylov-lab.ts";
import { KrylovExercise } from "../exercises/krylov-exercise.ts";
import { installFonts } from "../io/fonts.ts";

// A page may paste the script tag once for every lab.
if (!customElements.get("krylov-lab")) {
  installFonts(fonts);
  customElements.define("krylov-lab", KrylovLab);
  customElements.define("krylov-exercise", KrylovExercise);
  // A page opened from disk cannot import the module, so it gets the API here.
  Object.assign(globalThis, { KrylovLab: { ...api } });
}
