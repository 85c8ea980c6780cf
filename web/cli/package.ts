import { fileURLToPath } from "node:url";

/** The built site, as seen from bin/, where the command line is bundled to. */
export const builtSite: string = fileURLToPath(new URL("../dist", import.meta.url));
