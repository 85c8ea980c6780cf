/** The entry of workbench.js, which holds all of krylov-lab.js too. */

import "../element/define.ts";
import { KrylovWorkbench } from "./krylov-workbench.ts";

customElements.define("krylov-workbench", KrylovWorkbench);
