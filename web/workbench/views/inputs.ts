/** The ways to give A, b and x0. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { OptionSpec } from "../../engine/core-types.ts";
import type { FileInput } from "../../engine/types.ts";
import { fieldView, selectView } from "../../views/common/form-fields.ts";
import { pickerView } from "../../views/common/picker.ts";
import { bytesText } from "../exports/tables.ts";
import type { WorkbenchContext } from "../state/context.ts";
import { sizeOf } from "../state/link.ts";
import {
  type Columns,
  type InputName,
  inputOf,
  isGenerated,
  matrixInputKindOf,
  matrixInputKinds,
  matrixOf,
  mostGridSize,
  type WorkbenchState,
  withInput,
} from "../state/workbench-state.ts";
import { fileButton, textOf } from "./widgets.ts";

/** A text box that held more would make typing crawl. */
const mostInBox = 300_000;

function textView(
  { t, workbench, actions, inspector }: WorkbenchContext,
  name: InputName,
  input: FileInput,
): TemplateResult {
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length <= mostInBox) return;
    event.preventDefault();
    actions.take([new File([text], t.workbench("pasted"))], name);
  };
  // A choice between two readings was made for the text as it stood.
  const type = (event: Event): void =>
    actions.edit(withInput(workbench, name, { text: textOf(event) }), true);
  return html`<textarea name=${name} rows=${name === "matrix" ? 8 : 3} wrap="off" spellcheck="false" autocapitalize="off"
    aria-label=${t.workbench(name)} aria-invalid=${inspector.error?.details.input === name}
    placeholder=${t.workbench(name === "matrix" ? "matrixExample" : "vectorExample")}
    .value=${live(input.text ?? "")} @input=${type} @paste=${paste}></textarea>`;
}

function fileView(
  { t, workbench, actions }: WorkbenchContext,
  name: InputName,
  input: FileInput,
): TemplateResult {
  const { file, text, readAs } = input;
  const size = sizeOf({ ...input }) ?? 0;
  const edit = (): void => actions.edit(withInput(workbench, name, { text, readAs }));
  return html`<p class="row">
    ${file || size > 0 ? html`<span class="file"><b>${file}</b> ${bytesText(t, size)}</span>` : nothing}
    ${fileButton(t.workbench(name === "matrix" ? "chooseFiles" : "chooseFile"), name, name === "matrix", (files) => actions.take(files, name === "matrix" && files.length > 1 ? undefined : name))}
    ${text && size <= mostInBox ? html`<button type="button" @click=${edit}>${t.workbench("editAsText")}</button>` : nothing}
  </p>`;
}

function gridView(
  { t, workbench, actions }: WorkbenchContext,
  cells: readonly (readonly string[])[],
): TemplateResult {
  const [height, width] = [cells.length, cells[0]?.length ?? 1];
  const set = (
    rows: number,
    columns: number,
    cell: (i: number, j: number) => string | undefined,
    typing = false,
  ): void => {
    const next = Array.from({ length: rows }, (_, i) =>
      Array.from({ length: columns }, (_, j) => cell(i, j) ?? cells[i]?.[j] ?? ""),
    );
    actions.edit(withInput(workbench, "matrix", { cells: next }), typing);
  };
  const sizes = Array.from({ length: mostGridSize }, (_, i): [string, string] => [
    String(i + 1),
    String(i + 1),
  ]);
  // A block copied from a spreadsheet fills the cells from the one that it is pasted into.
  const paste = (event: ClipboardEvent, top: number, left: number): void => {
    const text = event.clipboardData?.getData("text").trimEnd() ?? "";
    if (!/[\t\n[]/.test(text)) return;
    event.preventDefault();
    const block = text.split(/\r?\n/).map((line) => line.split("\t"));
    const [rows, columns] = [
      Math.max(height, top + block.length),
      Math.max(width, left + (block[0]?.length ?? 0)),
    ];
    const asCells =
      text.includes("\t") &&
      Math.max(rows, columns) <= mostGridSize &&
      block.every((row) => row.length === block[0]?.length);
    if (asCells) set(rows, columns, (i, j) => block[i - top]?.[j - left]);
    else actions.take([new File([text], t.workbench("pasted"))], "matrix");
  };
  const keep = (): undefined => undefined;
  return html`<fieldset aria-label=${t.text("size")}>
      ${selectView(t.workbench("rows"), "rows", String(height), sizes, (count) => set(Number(count), height === width ? Number(count) : width, keep))}
      ${selectView(t.workbench("columns"), "columns", String(width), sizes, (count) => set(height, Number(count), keep))}
    </fieldset>
    <div class="grid" role="group" aria-label=${t.workbench("matrix")}>
      ${cells.map(
        (row, i) =>
          html`<div>${row.map(
            (
              cell,
              j,
            ) => html`<input type="text" placeholder="0" autocomplete="off" aria-label=${t.exercise("cell", { row: i + 1, column: j + 1 })}
            .value=${live(cell)} @paste=${(event: ClipboardEvent) => paste(event, i, j)}
            @input=${(event: Event) => set(height, width, (a, b) => (a === i && b === j ? textOf(event) : undefined), true)} />`,
          )}</div>`,
      )}
    </div>`;
}

function matrixView(context: WorkbenchContext): TemplateResult {
  const { t, workbench, actions } = context;
  const matrix = matrixOf(workbench);
  if (matrix?.cells) return gridView(context, matrix.cells);
  if (matrix?.file !== undefined)
    return html`<div class="drop-zone"><p>${t.workbench("dropHere")}</p>${fileView(context, "matrix", matrix)}<small>${t.workbench("fileFormats")}</small></div>`;
  if (matrix)
    return html`${textView(context, "matrix", matrix)}<small>${t.workbench("textFormats")}</small>`;
  return pickerView(t, {
    kind: "problem",
    entries: registry.problems,
    choice: workbench.problem,
    nameOf: (name) => t.name("problems", name),
    replace: (choice) =>
      actions.edit({
        ...workbench,
        problem: { ...choice, rhs: workbench.problem.rhs } as WorkbenchState["problem"],
      }),
  });
}

const count = (name: string): OptionSpec => ({
  name,
  kind: "integer",
  default: 1,
  least: 0,
  most: 0,
  words: [],
  unused: false,
});

function columnsView(context: WorkbenchContext, name: "rhs" | "x0"): TemplateResult {
  const { t, workbench, actions } = context;
  const input = inputOf(workbench, name);
  const set = (next: Columns | undefined): void => actions.edit(withInput(workbench, name, next));
  const mode = !input
    ? ""
    : isGenerated(input)
      ? input.name
      : input.file === undefined
        ? "typed"
        : "fromFile";
  const unset = name === "x0" ? "zeros" : matrixOf(workbench) ? "ownOrImage" : "own";
  const named =
    name === "rhs"
      ? (["ones", "image", "consistent", "random"] as const)
      : (["ones", "random"] as const);
  const modes = [...named, "typed", "fromFile"] as const;
  const pick = (next: string): void =>
    set(
      next === "typed"
        ? { text: "" }
        : next === "fromFile"
          ? { file: "", text: "" }
          : next
            ? { name: next }
            : undefined,
    );
  const options =
    isGenerated(input) && input.name === "random"
      ? name === "rhs"
        ? ["seed", "columns"]
        : ["seed"]
      : [];
  return html`<fieldset aria-label=${t.workbench(name)}>
      ${selectView(t.workbench(name), `${name}-mode`, mode, [["", t.workbench(unset)], ...modes.map((each): [string, string] => [each, t.workbench(each)])], pick)}
      ${isGenerated(input) ? options.map((option) => fieldView(t, "", count(option), input[option], (value) => set({ ...input, [option]: value }))) : nothing}
    </fieldset>
    ${input && !isGenerated(input) ? (input.file === undefined ? textView : fileView)(context, name, input) : nothing}`;
}

function changesView({ t, workbench, actions }: WorkbenchContext): TemplateResult {
  const { problem } = workbench;
  return html`<fieldset aria-label=${t.workbench("changes")}>
    ${(["scaleRows", "negate"] as const).map((name) =>
      fieldView(t, "", { ...count(name), kind: "flag" }, problem[name] ?? false, (on) =>
        actions.edit({ ...workbench, problem: { ...problem, [name]: on || undefined } }),
      ),
    )}
  </fieldset>`;
}

export function inputsView(context: WorkbenchContext): TemplateResult {
  const { t, workbench, actions } = context;
  return html`<div class="inputs">
    <div class="tabs" role="group" aria-label=${t.workbench("matrix")}>
      ${matrixInputKinds.map((kind) => html`<button type="button" aria-pressed=${kind === matrixInputKindOf(workbench)} @click=${() => actions.switchMatrixInput(kind)}>${t.workbench(kind)}</button>`)}
    </div>
    ${matrixView(context)} ${columnsView(context, "rhs")} ${columnsView(context, "x0")}
    ${changesView(context)}
  </div>`;
}
