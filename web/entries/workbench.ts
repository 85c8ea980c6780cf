/** The entry of workbench.js, which holds all of krylov-lab.js too. */

import "./krylov-lab.ts";
import { KrylovWorkbench } from "../workbench/krylov-workbench.ts";

customElements.define("krylov-workbench", KrylovWorkbench);
