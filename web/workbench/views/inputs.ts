/** The ways to give A, b and x0. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { OptionSpec } from "../../engine/core-types.ts";
import type { FileInput } from "../../engine/types.ts";
import { fieldView, selectView } from "../../views/form-fields.ts";
import { pickerView } from "../../views/picker.ts";
import {
  type Bench,
  type Columns,
  type InputName,
  inputOf,
  isGenerated,
  matrixOf,
  mostGridSize,
  sourceOf,
  sources,
  withInput,
} from "../bench.ts";
import { bytesText } from "../exports/tables.ts";
import { sizeOf } from "../link.ts";
import { type Desk, fileButton, textOf } from "./desk.ts";

/** A text box that held more would make typing crawl. */
const mostInBox = 300_000;

function textView(
  { t, bench, actions, inspector }: Desk,
  name: InputName,
  input: FileInput,
): TemplateResult {
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length <= mostInBox) return;
    event.preventDefault();
    actions.take([new File([text], t.bench("pasted"))], name);
  };
  // A choice between two readings was made for the text as it stood.
  const type = (event: Event): void =>
    actions.edit(withInput(bench, name, { text: textOf(event) }), true);
  return html`<textarea name=${name} rows=${name === "matrix" ? 8 : 3} wrap="off" spellcheck="false" autocapitalize="off"
    aria-label=${t.bench(name)} aria-invalid=${inspector.error?.details.input === name}
    placeholder=${t.bench(name === "matrix" ? "matrixExample" : "vectorExample")}
    .value=${live(input.text ?? "")} @input=${type} @paste=${paste}></textarea>`;
}

function fileView({ t, bench, actions }: Desk, name: InputName, input: FileInput): TemplateResult {
  const { file, text, readAs } = input;
  const size = sizeOf({ ...input }) ?? 0;
  const edit = (): void => actions.edit(withInput(bench, name, { text, readAs }));
  return html`<p class="row">
    ${file || size > 0 ? html`<span class="file"><b>${file}</b> ${bytesText(t, size)}</span>` : nothing}
    ${fileButton(t.bench(name === "matrix" ? "chooseFiles" : "chooseFile"), name, name === "matrix", (files) => actions.take(files, name === "matrix" && files.length > 1 ? undefined : name))}
    ${text && size <= mostInBox ? html`<button type="button" @click=${edit}>${t.bench("editAsText")}</button>` : nothing}
  </p>`;
}

function gridView(
  { t, bench, actions }: Desk,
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
    actions.edit(withInput(bench, "matrix", { cells: next }), typing);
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
    else actions.take([new File([text], t.bench("pasted"))], "matrix");
  };
  const keep = (): undefined => undefined;
  return html`<fieldset aria-label=${t.text("size")}>
      ${selectView(t.bench("rows"), "rows", String(height), sizes, (count) => set(Number(count), height === width ? Number(count) : width, keep))}
      ${selectView(t.bench("columns"), "columns", String(width), sizes, (count) => set(height, Number(count), keep))}
    </fieldset>
    <div class="grid" role="group" aria-label=${t.bench("matrix")}>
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

function matrixView(desk: Desk): TemplateResult {
  const { t, bench, actions } = desk;
  const matrix = matrixOf(bench);
  if (matrix?.cells) return gridView(desk, matrix.cells);
  if (matrix?.file !== undefined)
    return html`<div class="drop-zone"><p>${t.bench("dropHere")}</p>${fileView(desk, "matrix", matrix)}<small>${t.bench("fileFormats")}</small></div>`;
  if (matrix)
    return html`${textView(desk, "matrix", matrix)}<small>${t.bench("textFormats")}</small>`;
  return pickerView(t, {
    kind: "problem",
    entries: registry.problems,
    choice: bench.problem,
    nameOf: (name) => t.name("problems", name),
    replace: (choice) =>
      actions.edit({
        ...bench,
        problem: { ...choice, rhs: bench.problem.rhs } as Bench["problem"],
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

function columnsView(desk: Desk, name: "rhs" | "x0"): TemplateResult {
  const { t, bench, actions } = desk;
  const input = inputOf(bench, name);
  const set = (next: Columns | undefined): void => actions.edit(withInput(bench, name, next));
  const mode = !input
    ? ""
    : isGenerated(input)
      ? input.name
      : input.file === undefined
        ? "typed"
        : "fromFile";
  const unset = name === "x0" ? "zeros" : matrixOf(bench) ? "ownOrImage" : "own";
  const named =
    name === "rhs" ? (["ones", "image", "random"] as const) : (["ones", "random"] as const);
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
  return html`<fieldset aria-label=${t.bench(name)}>
      ${selectView(t.bench(name), `${name}-mode`, mode, [["", t.bench(unset)], ...modes.map((each): [string, string] => [each, t.bench(each)])], pick)}
      ${isGenerated(input) ? options.map((option) => fieldView(t, "", count(option), input[option], (value) => set({ ...input, [option]: value }))) : nothing}
    </fieldset>
    ${input && !isGenerated(input) ? (input.file === undefined ? textView : fileView)(desk, name, input) : nothing}`;
}

export function inputsView(desk: Desk): TemplateResult {
  const { t, bench, actions } = desk;
  return html`<div class="inputs">
    <div class="tabs" role="group" aria-label=${t.bench("matrix")}>
      ${sources.map((source) => html`<button type="button" aria-pressed=${source === sourceOf(bench)} @click=${() => actions.switchSource(source)}>${t.bench(source)}</button>`)}
    </div>
    ${matrixView(desk)} ${columnsView(desk, "rhs")} ${columnsView(desk, "x0")}
  </div>`;
}
