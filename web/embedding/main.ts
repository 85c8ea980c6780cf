/** The entry of embedding.js. */

import { EmbedDialog } from "./dialog.ts";

globalThis.KrylovEmbedding = (subjects) => new EmbedDialog(subjects).open();
