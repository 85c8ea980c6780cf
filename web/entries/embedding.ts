/** The entry of embedding.js. */

import { EmbedDialog } from "../embedding/dialog.ts";

globalThis.KrylovEmbedding = (subjects) => new EmbedDialog(subjects).open();
