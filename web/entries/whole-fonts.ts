/** The entry of whole-fonts.js. The command line adds it to site.js, for whatever a lecturer writes. */

import fonts from "generated:whole-fonts";
import { installFonts } from "../io/fonts.ts";

installFonts(fonts);
