/** Finds the controls of a figure that can change nothing. */

import type { Engine } from "../engine/client.ts";
import { requireEffect } from "../engine/effect.ts";
import { toCoded } from "../engine/error.ts";
import { withSetting } from "../engine/paths.ts";
import type { Coded, Experiment, SolveOptions } from "../engine/types.ts";
import type { Control, FigureSpec } from "./figure.ts";

/** The experiment in every position of the controls, one at a time: they can be very many. */
function* positionsOf(experiment: Experiment, controls: readonly Control[]): Generator<Experiment> {
  const [control, ...rest] = controls;
  if (!control) yield experiment;
  for (const value of control?.values ?? []) {
    yield* positionsOf(withSetting(experiment, control?.set ?? "", value), rest);
  }
}

/** Throws unless the control changes something, in some position of the others. */
async function checkControl(
  engine: Engine,
  experiment: Experiment,
  controls: readonly Control[],
  control: Control,
  options: SolveOptions = {},
): Promise<void> {
  const others = controls.filter((each) => each !== control && each.values.length > 0);
  const setting = { name: "controls.set", path: control.set, values: control.values };
  await requireEffect(engine, positionsOf(experiment, others), setting, options);
}

export async function checkControls(
  engine: Engine,
  experiment: Experiment,
  controls: readonly Control[],
): Promise<void> {
  for (const control of controls) await checkControl(engine, experiment, controls, control);
}

/** The same beside a lab, which goes on working with the controls that are not refused. */
export class ControlCheck {
  private checked: { experiment: Experiment; controls: string } | undefined;
  private checking: AbortController | undefined;
  private readonly refusals = new Map<string, Coded>();

  constructor(
    private readonly engine: Engine,
    private readonly changed: () => void,
  ) {}

  get working(): boolean {
    return this.checking !== undefined;
  }

  get error(): Coded | undefined {
    return [...this.refusals.values()][0];
  }

  /** The figure, with the reason on each control that is refused. */
  marked(figure: FigureSpec): FigureSpec {
    if (this.refusals.size === 0) return figure;
    const controls = figure.controls.map((each) => ({
      ...each,
      refused: this.refusals.get(each.set),
    }));
    return { ...figure, controls };
  }

  async load(experiment: Experiment, controls: readonly Control[]): Promise<void> {
    const checked = { experiment, controls: JSON.stringify(controls) };
    if (experiment === this.checked?.experiment && checked.controls === this.checked.controls)
      return;
    this.close();
    this.refusals.clear();
    const checking = new AbortController();
    this.checked = checked;
    this.checking = checking;
    for (const control of controls) {
      try {
        await checkControl(this.engine, experiment, controls, control, { signal: checking.signal });
      } catch (error) {
        const coded = toCoded(error);
        if (this.checking !== checking || coded.code !== "no-effect") break;
        this.refusals.set(control.set, coded);
        this.changed();
      }
    }
    if (this.checking === checking) this.checking = undefined;
  }

  close(): void {
    if (this.checking) this.checked = undefined;
    this.checking?.abort();
    this.checking = undefined;
  }
}
