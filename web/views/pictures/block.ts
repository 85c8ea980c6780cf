/** The singular values of a block residual against the tolerance, above the columns of the basis. */

import { nothing, svg, type TemplateResult } from "lit";
import { type RunContext, variableIn } from "../common/context.ts";
import { methodCaption } from "../common/math.ts";
import { drawingArea, framed, height, logAxis, realPart, symbol, width } from "./drawing.ts";

const left = 42;
const floor = height - 48;

export function blockPicture(context: RunContext): TemplateResult {
  const { t, frame, run } = context;
  const values = variableIn(frame, "singular")?.values.map(realPart);
  if (!values) return framed(t.text("notYet"), "");
  const number = (name: string): number => variableIn(frame, name)?.norm ?? 0;
  const bar = number("tolerance") * Number(run.options.deflationTolerance ?? 1);
  // The scale holds still, so that the bars are seen to fall.
  const axis = logAxis([Math.max(1.01, ...values), bar > 0 ? bar / 100 : 1e-18], left, 8, floor);
  const slot = (width - left) / Math.max(values.length, 4);
  const bars = values.map(
    (
      value,
      i,
    ) => svg`<rect class="step ${value >= bar ? "solid" : ""}" x=${left + (i + 0.2) * slot} y=${axis.y(value)}
      width=${0.6 * slot} height=${floor - axis.y(value)}><title>${t.numbers.decimal(value)}</title></rect>`,
  );

  const [s, p] = [number("s"), number("p")];
  const split = left + ((width - 1 - left) * s) / Math.max(s + p, 1);
  const top = floor + 12;
  return framed(
    drawingArea(svg`${axis.rules}${bars}
      ${bar > 0 ? svg`<path class="threshold" d="M${left} ${axis.y(bar)}H${width}" />` : nothing}
      ${symbol([left - 16, top + 7], "V")}
      <rect class="step solid" x=${left} y=${top} width=${split - left} height="14" />
      <rect class="step" x=${split} y=${top} width=${width - 1 - split} height="14" />
      <text class="tick start" x=${left} y=${top + 29}>${t.text("multiplied", { count: s })}</text>
      <text class="tick" x=${width} y=${top + 29}>${t.text("waiting", { count: p })}</text>`),
    methodCaption(context),
  );
}
