/** From dropped files to the parts of a system. */

import { refusal } from "../../engine/error.ts";
import { isRecord } from "../../engine/fields.ts";
import { refusePastLimits } from "../../engine/inputs.ts";
import { checkFileSize, mostExperimentBytes, tooLarge } from "../../engine/limits.ts";
import type { FileInput } from "../../engine/types.ts";
import { decodedText, startsAsJson } from "../../io/text-file.ts";
import {
  type InputName,
  type WorkbenchState,
  withInput,
  workbenchFrom,
} from "./workbench-state.ts";

const mostAsText = 200_000;

/** A small text file stays text, which can be edited and makes a shorter link. */
export async function inputFromFile(file: File, input: InputName): Promise<FileInput> {
  checkFileSize(file.size, input);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const plain = bytes.length <= mostAsText && bytes.every((byte) => byte >= 9 && byte < 128);
  return { file: file.name, ...(plain ? { text: new TextDecoder().decode(bytes) } : { bytes }) };
}

async function isExperiment(file: File): Promise<boolean> {
  return startsAsJson(new Uint8Array(await file.slice(0, 256).arrayBuffer()));
}

async function experimentIn(file: File): Promise<WorkbenchState> {
  if (file.size > mostExperimentBytes) throw tooLarge({}, mostExperimentBytes);
  let value: unknown;
  try {
    value = JSON.parse(decodedText(new Uint8Array(await file.arrayBuffer())));
  } catch {
    throw refusal("not-an-experiment");
  }
  const { problem, x0 } = isRecord(value) ? value : {};
  const { matrix, rhs } = isRecord(problem) ? problem : {};
  refusePastLimits(matrix, "matrix");
  refusePastLimits(rhs, "rhs");
  refusePastLimits(x0, "x0");
  return workbenchFrom(value);
}

/** By the names that the collections and MATLAB users give them: add20_b.mtx, rhs.csv, x0.txt. */
function namedRole({ name }: File): InputName | undefined {
  const stem = name.toLowerCase().split(".")[0] ?? "";
  if (/(^|[_ -])(x0|guess)$/.test(stem)) return "x0";
  return /(^|_)b$|(^|[_ -])rhs\d*$/.test(stem) ? "rhs" : undefined;
}

/** Of files whose names say nothing, the largest is the matrix, then come b and x0. */
export async function withFiles(
  workbench: WorkbenchState,
  files: readonly File[],
  asked?: InputName,
): Promise<WorkbenchState> {
  if (files.length === 1 && files[0] && (await isExperiment(files[0])))
    return experimentIn(files[0]);
  const roles = new Map<InputName, File>();
  const bySize = files.toSorted((a, b) => b.size - a.size);
  for (const file of [...bySize.filter(namedRole), ...bySize.filter((file) => !namedRole(file))]) {
    const role =
      asked ??
      namedRole(file) ??
      (["matrix", "rhs", "x0"] as const).find((each) => !roles.has(each));
    if (!role || roles.has(role)) throw refusal("too-many-files");
    checkFileSize(file.size, role);
    roles.set(role, file);
  }
  // The b and x0 of another matrix would only be of the wrong length.
  let next = roles.has("matrix")
    ? withInput(withInput(workbench, "rhs", undefined), "x0", undefined)
    : workbench;
  for (const [role, file] of roles) next = withInput(next, role, await inputFromFile(file, role));
  return next;
}
