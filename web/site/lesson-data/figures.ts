/** A figure that the engine would refuse, in any position of its controls, fails the build. */

import { type Core, unwrap } from "../../engine/core.ts";
import { readAtOnce } from "../../engine/parcels.ts";
import { withSetting, withSettings } from "../../engine/paths.ts";
import { requestsFrom } from "../../engine/request.ts";
import { sweepFrom } from "../../engine/sweep.ts";
import type { Experiment } from "../../engine/types.ts";
import { combinationsOf, type FigureSpec, figureFrom, placeOf } from "../../model/figure.ts";
import { analysisViews, measures } from "../../model/state.ts";

function checkRuns(experiment: Experiment, { panels }: FigureSpec, core: Core): void {
  const views = analysisViews.filter(
    (view) => panels.includes(view) || (view === "spectrum" && panels.includes("eigenvalues")),
  );
  for (const request of requestsFrom(experiment)) {
    const stepper = unwrap(core.openStepper(readAtOnce(request), 0));
    try {
      const offered = views.length > 0 ? unwrap(stepper.outline()).views : [];
      const missing = views.find((view) => !offered.includes(view));
      if (missing)
        throw new Error(`${request.method.name} has no panel "${missing}" on this problem`);
    } finally {
      stepper.delete();
    }
  }
}

function runsOf(experiment: Experiment, { published }: FigureSpec): Experiment[] {
  if (experiment.sweep === undefined) return [experiment];
  const { over, values } = sweepFrom(experiment);
  if (Object.values(published).some((figures) => figures.length !== values.length)) {
    throw new Error('"published" needs one figure, or null, for each value of the sweep');
  }
  return values.map((value) => withSetting({ ...experiment, sweep: undefined }, over, value));
}

export function checkFigure(experiment: Experiment, given: unknown, core: Core): FigureSpec {
  const figure = figureFrom(given);
  const sweeps = experiment.sweep !== undefined;
  const stray = figure.panels.find((panel) => measures.some((each) => each === panel) !== sweeps);
  if (stray) throw new Error(`the panel "${stray}" is ${sweeps ? "not" : "only"} for a sweep`);
  for (const control of figure.controls) {
    if (control.set === "iteration" ? sweeps : placeOf(control, experiment) < 0) {
      throw new Error(
        `the experiment does not start on one of the values of the control "${control.set}"`,
      );
    }
  }
  for (const settings of combinationsOf(figure.controls)) {
    for (const run of runsOf(withSettings(experiment, settings), figure))
      checkRuns(run, figure, core);
  }
  return figure;
}
