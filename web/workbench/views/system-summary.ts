/** What was read, or why nothing was; and which methods suit it. */

import { html, nothing, type TemplateResult } from "lit";
import type { Advice, Inspection, Provenance } from "../../engine/inspection-types.ts";
import { mostMethods } from "../../engine/request.ts";
import type { Coded, FileInput } from "../../engine/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import { patternView, symmetryText } from "../../views/analysis/grids.ts";
import { tableView } from "../../views/panels/variables.ts";
import type { WorkbenchContext } from "../state/context.ts";
import { type InputName, inputOf, matrixOf, withInput } from "../state/workbench-state.ts";

function selectLine(area: HTMLTextAreaElement, line: number): void {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = (area.scrollHeight * (line - 2)) / lines.length;
}

function refusalView({ t, workbench, actions }: WorkbenchContext, error: Coded): TemplateResult {
  const { input: name, first, second, line } = error.details;
  const input = inputOf(workbench, name as InputName) as FileInput | undefined;
  const choose = (reading: string): void =>
    actions.edit(
      withInput(workbench, name as InputName, {
        ...input,
        readAs: [...(input?.readAs ?? []), reading],
      }),
    );
  const show = ({ currentTarget }: Event): void => {
    const area = (currentTarget as Element)
      .closest(".card")
      ?.querySelector(`textarea[name=${name}]`);
    if (area) selectLine(area as HTMLTextAreaElement, Number(line));
  };
  const readings = [first, second].filter((reading) => typeof reading === "string");
  return html`<div class="refusal" role="alert">
    <p>${t.error(error)}</p>
    <p class="row">
      ${readings.map((reading) => html`<button type="button" @click=${() => choose(reading)}>${t.workbench("readAs", { reading: t.name("readings", reading) })}</button>`)}
      ${line && input?.text && input.file === undefined ? html`<button type="button" @click=${show}>${t.workbench("showLine", { line })}</button>` : nothing}
      ${error.code === "engine-failed" ? html`<button type="button" @click=${() => actions.edit(workbench)}>${t.text("retry")}</button>` : nothing}
    </p>
  </div>`;
}

function provenanceText(
  t: Translator,
  { format, member, decimalComma, skippedLines, rowLabels }: Provenance,
): string {
  const parts = [
    t.name("formats", format),
    member && t.workbench("fromMember", { member }),
    decimalComma && t.workbench("withDecimalCommas"),
    skippedLines > 0 && t.workbench("skippedLines", { count: skippedLines }),
    rowLabels && t.workbench("rowLabels"),
  ];
  return parts.filter(Boolean).join("; ");
}

function factsView(context: WorkbenchContext, facts: Inspection): TemplateResult {
  const { t, workbench } = context;
  const { description, definiteness, matrixSource, rhsSource, entries } = facts;
  const { rows, columns, nonzeros, rhsColumns, rhsNorm, hermitian, complex } = description;
  const fact = (id: string, name: string, value: unknown): unknown =>
    value ? html`<dt>${name}</dt><dd data-fact=${id}>${value}</dd>` : nothing;
  const symmetry = symmetryText(t, description);
  const rhs = [
    t.workbench("rhsFacts", { rows, columns: rhsColumns, norm: t.numbers.decimal(rhsNorm) }),
    facts.embeddedRhs
      ? t.workbench("embedded")
      : matrixSource && !workbench.problem.rhs && t.workbench("image"),
    rhsSource && provenanceText(t, rhsSource),
  ];
  return html`<div class="figures">
    ${entries ? html`<div class="entries">${tableView(t, entries)}</div>` : patternView(context, facts.pattern, description)}
    <dl class="sheet-of-facts">
      ${fact("size", t.text("size"), t.text("sparseSize", { rows, columns, nonzeros }) + (complex ? `; ${t.workbench("complex")}` : ""))}
      ${fact("symmetry", t.text("symmetry"), definiteness && (description.mirroredUpToRounding ? t.workbench("upToRounding", { symmetry }) : symmetry))}
      ${fact(
        "definiteness",
        t.workbench(hermitian ? "definiteness" : complex ? "ofHermitianPart" : "ofSymmetricPart"),
        definiteness && `${t.workbench(definiteness.kind)}: ${t.workbench(definiteness.proof)}`,
      )}
      ${fact("zeros", t.workbench("zerosOnDiagonal"), definiteness && facts.zerosOnDiagonal > 0 && t.numbers.count(facts.zerosOnDiagonal))}
      ${fact("format", t.workbench("readAsWhat"), matrixSource && !matrixOf(workbench)?.cells && provenanceText(t, matrixSource))}
      ${fact("rhs", t.workbench("rhs"), rhs.filter(Boolean).join("; "))}
    </dl>
  </div>`;
}

/** Methods that share a reason share a line. */
function adviceView(
  { t, workbench, actions }: WorkbenchContext,
  advice: Advice[],
  complex: boolean,
): TemplateResult {
  const add = (name: string): void => {
    if (workbench.methods.length < mostMethods)
      actions.edit({ ...workbench, methods: [...workbench.methods, { name }] });
  };
  const methodView = ({ method }: Advice): TemplateResult =>
    html`<button type="button" title=${t.workbench("addThis")} aria-disabled=${workbench.methods.length >= mostMethods} @click=${() => add(method)}>+ ${t.method(method)}</button>`;
  return html`<ul class="advice">
    ${[...new Set(advice.map(({ reason }) => reason))].map(
      (reason) =>
        html`<li data-reason=${reason}>${advice.filter((each) => each.reason === reason).map(methodView)} ${t.suitability(reason, complex)}</li>`,
    )}
  </ul>`;
}

export function systemSummaryView(context: WorkbenchContext): TemplateResult {
  const { t, inspector } = context;
  const { facts, error, working } = inspector;
  const having = (verdict: Advice["verdict"]): Advice[] =>
    facts?.advice.filter((each) => each.verdict === verdict) ?? [];
  const complex = facts?.description.complex ?? false;
  const others = (["possible", "unsuitable"] as const).filter(
    (verdict) => having(verdict).length > 0,
  );
  const content = error
    ? refusalView(context, error)
    : facts
      ? html`${factsView(context, facts)}
          <h3>${t.workbench("recommended")}</h3>
          ${adviceView(context, having("recommended"), complex)}
          ${others.map((verdict) => html`<details><summary>${t.workbench(verdict)}</summary>${adviceView(context, having(verdict), complex)}</details>`)}`
      : html`<p class="hint">${t.workbench(working ? "reading" : "nothingYet")}</p>`;
  return html`<div class="system-summary"><h3>${t.workbench(working ? "reading" : "whatWasRead")}</h3><div aria-busy=${working && Boolean(facts ?? error)}>${content}</div></div>`;
}
