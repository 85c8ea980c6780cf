/** Offers the comparison as a figure, and each run as a lab to step through. */

import { offerEmbedding } from "../../embedding/offer-embedding.ts";
import type { EmbedSubject } from "../../embedding/snippets.ts";
import { refusal } from "../../engine/error.ts";
import { singleRun } from "../../engine/paths.ts";
import type { WorkbenchContext } from "../state/context.ts";
import { experimentText } from "../state/link.ts";

export async function embed({ t, workbench, rows }: WorkbenchContext): Promise<void> {
  const { view, ...experiment } = workbench;
  const comparison = {
    experiment: experimentText(experiment),
    figure: JSON.stringify({ panels: ["chart", "results"] }),
    state: JSON.stringify({ compact: true, axis: view.axis }),
  };
  const runs = rows.map(
    ({ name }, run): EmbedSubject => ({
      name: t.workbench("stepThrough", { name }),
      // Only the one that is picked is written out, since its matrix may be large.
      get attributes() {
        const state = JSON.stringify(view.open?.run === run ? view.open.state : {});
        return { experiment: experimentText(singleRun(experiment, run)), state };
      },
    }),
  );
  if (
    !(await offerEmbedding([{ name: t.workbench("comparison"), attributes: comparison }, ...runs]))
  )
    throw refusal("not-loaded");
}
