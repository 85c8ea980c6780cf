/** Offers the comparison as a figure, and each run as a lab to step through. */

import type { Subject } from "../../embedding/snippets.ts";
import { refusal } from "../../engine/error.ts";
import { singleRun } from "../../engine/paths.ts";
import { offerEmbedding } from "../../page/offer-embedding.ts";
import { experimentText } from "../link.ts";
import type { Desk } from "../views/desk.ts";

export async function embed({ t, bench, rows }: Desk): Promise<void> {
  const { view, ...experiment } = bench;
  const comparison = {
    experiment: experimentText(experiment),
    figure: JSON.stringify({ panels: ["chart", "results"] }),
    state: JSON.stringify({ compact: true, axis: view.axis }),
  };
  const runs = rows.map(
    ({ name }, run): Subject => ({
      name: t.bench("stepThrough", { name }),
      // Only the one that is picked is written out, since its matrix may be large.
      get attributes() {
        const state = JSON.stringify(view.open?.run === run ? view.open.state : {});
        return { experiment: experimentText(singleRun(experiment, run)), state };
      },
    }),
  );
  if (!(await offerEmbedding([{ name: t.bench("comparison"), attributes: comparison }, ...runs])))
    throw refusal("not-loaded");
}
