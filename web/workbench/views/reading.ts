/** What was read, or why nothing was; and which methods suit it. */

import { html, nothing, type TemplateResult } from "lit";
import type { Advice, Inspection, Provenance } from "../../engine/inspection-types.ts";
import { mostMethods } from "../../engine/request.ts";
import type { Coded, FileInput } from "../../engine/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import { patternView, symmetryText } from "../../views/analysis/grids.ts";
import { tableView } from "../../views/variables.ts";
import { type InputName, inputOf, matrixOf, withInput } from "../bench.ts";
import type { Desk } from "./desk.ts";

function selectLine(area: HTMLTextAreaElement, line: number): void {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = (area.scrollHeight * (line - 2)) / lines.length;
}

function refusalView({ t, bench, actions }: Desk, error: Coded): TemplateResult {
  const { input: name, first, second, line } = error.details;
  const input = inputOf(bench, name as InputName) as FileInput | undefined;
  const choose = (reading: string): void =>
    actions.edit(
      withInput(bench, name as InputName, {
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
      ${readings.map((reading) => html`<button type="button" @click=${() => choose(reading)}>${t.bench("readAs", { reading: t.name("readings", reading) })}</button>`)}
      ${line && input?.text && input.file === undefined ? html`<button type="button" @click=${show}>${t.bench("showLine", { line })}</button>` : nothing}
      ${error.code === "engine-failed" ? html`<button type="button" @click=${() => actions.edit(bench)}>${t.text("retry")}</button>` : nothing}
    </p>
  </div>`;
}

function provenanceText(
  t: Translator,
  { format, member, decimalComma, skippedLines, rowLabels }: Provenance,
): string {
  const parts = [
    t.name("formats", format),
    member && t.bench("fromMember", { member }),
    decimalComma && t.bench("withDecimalCommas"),
    skippedLines > 0 && t.bench("skippedLines", { count: skippedLines }),
    rowLabels && t.bench("rowLabels"),
  ];
  return parts.filter(Boolean).join("; ");
}

function factsView(desk: Desk, facts: Inspection): TemplateResult {
  const { t, bench } = desk;
  const { description, definiteness, matrixSource, rhsSource, entries } = facts;
  const { rows, columns, nonzeros, rhsColumns, rhsNorm, hermitian, complex } = description;
  const fact = (id: string, name: string, value: unknown): unknown =>
    value ? html`<dt>${name}</dt><dd data-fact=${id}>${value}</dd>` : nothing;
  const rhs = [
    t.bench("rhsFacts", { rows, columns: rhsColumns, norm: t.numbers.decimal(rhsNorm) }),
    facts.embeddedRhs
      ? t.bench("embedded")
      : matrixSource && !bench.problem.rhs && t.bench("image"),
    rhsSource && provenanceText(t, rhsSource),
  ];
  return html`<div class="figures">
    ${entries ? html`<div class="entries">${tableView(t, entries)}</div>` : patternView(desk, facts.pattern, description)}
    <dl class="sheet-of-facts">
      ${fact("size", t.text("size"), t.text("sparseSize", { rows, columns, nonzeros }) + (complex ? `; ${t.bench("complex")}` : ""))}
      ${fact("symmetry", t.text("symmetry"), definiteness && symmetryText(t, description))}
      ${fact(
        "definiteness",
        t.bench(hermitian ? "definiteness" : complex ? "ofHermitianPart" : "ofSymmetricPart"),
        definiteness && `${t.bench(definiteness.kind)}: ${t.bench(definiteness.proof)}`,
      )}
      ${fact("zeros", t.bench("zerosOnDiagonal"), definiteness && facts.zerosOnDiagonal > 0 && t.numbers.count(facts.zerosOnDiagonal))}
      ${fact("format", t.bench("readAsWhat"), matrixSource && !matrixOf(bench)?.cells && provenanceText(t, matrixSource))}
      ${fact("rhs", t.bench("rhs"), rhs.filter(Boolean).join("; "))}
    </dl>
  </div>`;
}

/** Methods that share a reason share a line. */
function adviceView({ t, bench, actions }: Desk, advice: Advice[]): TemplateResult {
  const add = (name: string): void => {
    if (bench.methods.length < mostMethods)
      actions.edit({ ...bench, methods: [...bench.methods, { name }] });
  };
  const methodView = ({ method }: Advice): TemplateResult =>
    html`<button type="button" title=${t.bench("addThis")} aria-disabled=${bench.methods.length >= mostMethods} @click=${() => add(method)}>+ ${t.method(method)}</button>`;
  return html`<ul class="advice">
    ${[...new Set(advice.map(({ reason }) => reason))].map(
      (reason) =>
        html`<li data-reason=${reason}>${advice.filter((each) => each.reason === reason).map(methodView)} ${t.name("advice", reason)}</li>`,
    )}
  </ul>`;
}

export function readingView(desk: Desk): TemplateResult {
  const { t, inspector } = desk;
  const { facts, error, working } = inspector;
  const having = (verdict: Advice["verdict"]): Advice[] =>
    facts?.advice.filter((each) => each.verdict === verdict) ?? [];
  const others = (["possible", "unsuitable"] as const).filter(
    (verdict) => having(verdict).length > 0,
  );
  const content = error
    ? refusalView(desk, error)
    : facts
      ? html`${factsView(desk, facts)}
          <h3>${t.bench("recommended")}</h3>
          ${adviceView(desk, having("recommended"))}
          ${others.map((verdict) => html`<details><summary>${t.bench(verdict)}</summary>${adviceView(desk, having(verdict))}</details>`)}`
      : html`<p class="hint">${t.bench(working ? "reading" : "nothingYet")}</p>`;
  return html`<div class="reading"><h3>${t.bench(working ? "reading" : "whatWasRead")}</h3><div aria-busy=${working && Boolean(facts ?? error)}>${content}</div></div>`;
}
