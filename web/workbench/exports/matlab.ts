/** A script that repeats the runs in MATLAB or Octave, and prints their residuals. */

import type { System } from "../../engine/inspection-types.ts";
import type { Choice, Output } from "../../engine/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import {
  isInline,
  isStandard,
  limitsOf,
  numberLines,
  relaxationOf,
  type Script,
  type ScriptRun,
  sideOf,
} from "./script.ts";

/** Between single quotes only the quote itself is special, and a line end. */
const quoted = (text: string): string =>
  `'${text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ").replaceAll("'", "''")}'`;

const list = (numbers: ArrayLike<number>): string =>
  `[ ...\n  ${numberLines(numbers).join(" ...\n  ")}]`;

/** Leaves them in v, as a row. */
const values = (numbers: Float64Array, complex: boolean): string =>
  `v = ${list(numbers)};${complex ? "\nv = v(1:2:end) + 1i * v(2:2:end);" : ""}`;

const block = (name: string, { rows, columns, complex, entries }: Output): string =>
  `${values(entries, complex)}\n${name} = reshape(v, ${rows}, ${columns});`;

/** Neither program comes with a reader for Matrix Market. `indices` is 2 for a sparse file. */
function fromFile(file: string, indices: number, complex: boolean): string {
  return `f = fopen('${file}'); fgetl(f); shape = sscanf(fgetl(f), '%d');
T = fscanf(f, '%f', [${indices + (complex ? 2 : 1)}, Inf]); fclose(f);
v = T(${indices + 1}, :)${complex ? ` + 1i * T(${indices + 2}, :)` : ""};`;
}

function systemCode(system: System): string {
  const { matrix, rhs, x0 } = system;
  const inline = isInline(system);
  const dense = (name: string, file: string, output: Output): string =>
    inline
      ? block(name, output)
      : `${fromFile(file, 0, output.complex)}\n${name} = reshape(v, shape(1), shape(2));`;
  const rows = inline
    ? Array.from({ length: matrix.rows }, (_, i) =>
        Array((matrix.starts[i + 1] ?? 0) - (matrix.starts[i] ?? 0)).fill(i + 1),
      ).flat()
    : [];
  const sparse = inline
    ? `rows = ${list(rows)};\ncols = ${list(matrix.indices.map((j) => j + 1))};\n${values(matrix.values, matrix.complex)}`
    : `${fromFile("A.mtx", 2, matrix.complex)}\nrows = T(1, :); cols = T(2, :);`;
  return `${sparse}
A = sparse(rows, cols, v, ${matrix.rows}, ${matrix.columns});
${dense("B", "b.mtx", rhs)}
${x0 ? dense("X0", "x0.mtx", x0) : "X0 = zeros(size(A, 2), size(B, 2));"}`;
}

/** Defines M(v), which solves with the preconditioner. */
function preconditionerCode(choice: Choice): string | undefined {
  const omega = relaxationOf(choice);
  const factors = new Map([
    ["jacobi", "L = diag(diag(A)); U = speye(size(A));"],
    [
      "ssor",
      `D = diag(diag(A)); L = (D + ${omega} * tril(A, -1)) / D; U = (D + ${omega} * triu(A, 1)) / (${omega} * (2 - ${omega}));`,
    ],
    ["ilu0", "[L, U] = ilu(A);"],
    ["ic0", "L = ichol((A + A') / 2); U = L';"],
  ]).get(choice.name);
  return factors && `${factors}\nM = @(v) U \\ (L \\ v);`;
}

export function matlabHas(each: ScriptRun): boolean {
  const { method, preconditioner } = each;
  return (
    isStandard(each) &&
    (!preconditioner || (method !== "bicg" && preconditionerCode(preconditioner) !== undefined))
  );
}

function runCode(t: Translator, each: ScriptRun, unknowns: number, reference: string): string {
  const { name, method, preconditioner } = each;
  const missing = (library: string): string =>
    `disp(${quoted(t.workbench("notInLibrary", { name, library }))});`;
  if (!matlabHas(each)) return missing("MATLAB/Octave");
  const side = sideOf(each);
  const { iterations, restart, cycles } = limitsOf(each, unknowns);
  const K = { left: "@(v) M(A * v)", right: "@(v) A * M(v)", inside: "A", none: "A" }[side];
  const [rhs, scale] =
    side === "left"
      ? ["M(b - A * x0)", `norm(M(${reference}))`]
      : ["b - A * x0", `norm(${reference})`];
  // With a cycle as long as the system, both programs count steps in place of cycles.
  const gmresLimits = restart >= unknowns ? `[], tol, ${unknowns}` : `${restart}, tol, ${cycles}`;
  const limits =
    method === "gmres" ? gmresLimits : `tol, ${iterations}${side === "inside" ? ", M" : ""}`;
  const code = `${preconditioner ? `${preconditionerCode(preconditioner)}\n` : ""}for j = 1:size(B, 2)
  b = B(:, j); x0 = X0(:, j); r0 = ${rhs};
  tol = tolerance * ${scale} / norm(r0);
  [u, flag, ~, ~, history] = ${method === "cg" ? "pcg" : method}(${K}, r0, ${limits});
  x = x0 + ${side === "right" ? "M(u)" : "u"};
  history = history(${method === "bicgstab" ? "unique([1:2:end, end])" : ":"}, 1) / ${scale};
  disp(${quoted(name)});
  fprintf('%6d  %.10e\\n', [0:numel(history) - 1; history']);
  fprintf('%s: %g\\n', ${quoted(t.text("trueResiduals"))}, norm(b - A * x) / norm(${reference}));
  if flag > 1, disp(${quoted(t.workbench("libraryGaveUp"))}); end
end`;
  return method === "minres"
    ? `if exist('minres', 'file')\n${code}\nelse\n${missing("Octave")}\nend`
    : code;
}

export function matlabScript(
  t: Translator,
  { system, tolerance, relativeToStart, runs }: Script,
): string {
  return `% ${t.workbench("scriptIntro")}
% ${t.workbench("scriptSides")}
${systemCode(system)}
tolerance = ${tolerance};

${runs.map((each) => runCode(t, each, system.matrix.columns, relativeToStart ? "b - A * x0" : "b")).join("\n\n")}
`;
}
