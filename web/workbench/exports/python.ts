/** A script that repeats the runs with SciPy, and prints their residuals. */

import type { System } from "../../engine/inspection-types.ts";
import type { Output } from "../../engine/types.ts";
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

/** In ASCII, so that no label can end its string, however the file is saved or read. */
function quoted(text: string): string {
  const escapeOf = (sign: string): string =>
    `\\U${(sign.codePointAt(0) ?? 0).toString(16).padStart(8, "0")}`;
  return `"${text.replace(/\p{Cs}/gu, "?").replace(/[^ !#-[\]-~]/gu, escapeOf)}"`;
}

function array(numbers: ArrayLike<number>, type: string): string {
  return `np.array([\n    ${numberLines(numbers).join("\n    ")}\n], dtype=${type})`;
}

const values = (numbers: Float64Array, complex: boolean): string =>
  array(numbers, "float") + (complex ? ".view(complex)" : "");
const block = ({ rows, columns, complex, entries }: Output): string =>
  `${values(entries, complex)}.reshape(${columns}, ${rows}).T`;

function systemCode(system: System): string {
  const { matrix, rhs, x0 } = system;
  const zeros = "np.zeros((A.shape[1], B.shape[1]))";
  if (!isInline(system)) {
    return `from scipy.io import mmread\n\nA = mmread("A.mtx").tocsr()\nB = mmread("b.mtx")\nX0 = ${x0 ? 'mmread("x0.mtx")' : zeros}`;
  }
  return `values = ${values(matrix.values, matrix.complex)}
columns = ${array(matrix.indices, "int")}
row_starts = ${array(matrix.starts, "int")}
A = sp.csr_matrix((values, columns, row_starts), shape=(${matrix.rows}, ${matrix.columns}))
B = ${block(rhs)}
X0 = ${x0 ? block(x0) : zeros}`;
}

export function scipyHas(each: ScriptRun, complex: boolean): boolean {
  const { method, preconditioner } = each;
  const known = !preconditioner || ["jacobi", "ssor"].includes(preconditioner.name);
  return isStandard(each) && known && !(complex && method === "minres");
}

function callOf(t: Translator, each: ScriptRun, { matrix }: System): string {
  const { name, method, preconditioner } = each;
  if (!scipyHas(each, matrix.complex))
    return `print(${quoted(t.workbench("notInLibrary", { name, library: "SciPy" }))})`;
  const { iterations, restart, cycles } = limitsOf(each, matrix.columns);
  const M = preconditioner?.name === "ssor" ? `ssor(${relaxationOf(preconditioner)})` : "jacobi()";
  const settings = [
    ...(preconditioner ? [`M=${M}`, `side="${sideOf(each)}"`] : []),
    method === "gmres" ? `restart=${restart}, maxiter=${cycles}` : `maxiter=${iterations}`,
  ];
  return `run(${quoted(name)}, spla.${method}, ${settings.join(", ")})`;
}

export function pythonScript(
  t: Translator,
  { system, tolerance, relativeToStart, runs }: Script,
): string {
  const reference = relativeToStart ? "b - A @ x0" : "b";
  return `# ${t.workbench("scriptIntro")}
import inspect

import numpy as np
import scipy.sparse as sp
import scipy.sparse.linalg as spla
from numpy.linalg import norm

${systemCode(system)}
TOLERANCE = ${tolerance}


def jacobi():
    return spla.aslinearoperator(sp.diags(1 / A.diagonal()))


def ssor(omega):
    def inverse(T):
        lu = spla.splu(T.tocsc(), permc_spec="NATURAL", diag_pivot_thresh=0)
        return spla.LinearOperator(A.shape, lu.solve, lambda v: lu.solve(v, "H"), dtype=A.dtype)

    D = sp.diags(A.diagonal())
    middle = spla.aslinearoperator(omega * (2 - omega) * D)
    return inverse(D + omega * sp.triu(A, 1)) @ middle @ inverse(D + omega * sp.tril(A, -1))


def solve(method, b, x0, M=None, side=None, **options):
    # ${t.workbench("scriptSides")}
    K, r0, scale = spla.aslinearoperator(A), b - A @ x0, norm(${reference})
    if side == "left":
        K, r0, scale = M @ K, M @ r0, norm(M @ ${relativeToStart ? "r0" : "b"})
    elif side == "right":
        K = K @ M
    elif side == "inside":
        options["M"] = M
    if scale == 0 or norm(r0) == 0:
        return (x0 if scale else 0 * x0), [0.0]
    history = [norm(r0) / scale]
    known = inspect.signature(method).parameters
    options["rtol" if "rtol" in known else "tol"] = TOLERANCE / history[0]
    if "atol" in known:
        options["atol"] = 0
    if method is spla.gmres:
        options.update(callback=lambda r: history.append(r * history[0]), callback_type="pr_norm")
    else:
        options.update(callback=lambda u: history.append(norm(r0 - K @ u) / scale))
    u, _ = method(K, r0, **options)
    return x0 + (M @ u if side == "right" else u), history


def run(label, method, **options):
    for b, x0 in zip(B.T, X0.T):
        x, history = solve(method, b, x0, **options)
        print(label)
        for k, residual in enumerate(history):
            print(f"{k:6d}  {residual:.10e}")
        print(${quoted(`${t.text("trueResiduals")}:`)}, norm(b - A @ x) / (norm(${reference}) or 1))


${runs.map((each) => callOf(t, each, system)).join("\n")}
`;
}
