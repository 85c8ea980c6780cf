/** Turns each export into a download. */

import type { System } from "../../engine/inspection-types.ts";
import { download } from "../../page/download.ts";
import { experimentText } from "../link.ts";
import type { Finished } from "../report.ts";
import { keyedSystem } from "../system.ts";
import type { Desk } from "../views/desk.ts";
import { denseMarket, sparseMarket } from "./market.ts";
import { matlabScript } from "./matlab.ts";
import { pythonScript } from "./python.ts";
import type { ScriptRun } from "./script.ts";
import { chartSvg } from "./svg.ts";
import { historiesCsv, resultsLatex } from "./tables.ts";

/** The light theme's value of a CSS colour, as any program can read it. */
function onPaper(near: Element, colour: string): string {
  const probe = near.appendChild(document.createElement("span"));
  Object.assign(probe.style, { colorScheme: "light", color: colour });
  const resolved = getComputedStyle(probe).color;
  probe.remove();
  return resolved;
}

function svgOf({ t, picture }: Desk, near: Element): ReturnType<typeof chartSvg> {
  const traces = picture.traces.map((trace) => ({ ...trace, colour: onPaper(near, trace.colour) }));
  return chartSvg(t, { ...picture, traces });
}

async function pngOf(desk: Desk, near: Element): Promise<Blob> {
  // Three times the size is 300 dots an inch, at the width of a page.
  const { svg, width, height } = svgOf(desk, near);
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: 3 * width,
    height: 3 * height,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject())),
  );
}

/** The page gets a turn after each piece. */
async function savePieces(name: string, pieces: Iterable<string>): Promise<void> {
  const parts: Blob[] = [];
  for (const piece of pieces) {
    parts.push(new Blob([piece]));
    await new Promise((resolve) => setTimeout(resolve));
  }
  download(name, new Blob(parts), "application/octet-stream");
}

export function scriptRuns({ bench, finished }: Desk): ScriptRun[] {
  return finished.map(({ name, index, run }) => ({
    name,
    run,
    method: bench.methods[index]?.name ?? "",
    preconditioner: bench.methods[index]?.preconditioner ?? undefined,
  }));
}

const systemOf = ({ bench, inspector }: Desk): Promise<System> =>
  inspector.engine.system(keyedSystem(bench));

async function saveScript(desk: Desk, name: string, write: typeof pythonScript): Promise<void> {
  const script = {
    system: await systemOf(desk),
    tolerance: desk.bench.tolerance ?? desk.defaultTolerance,
    runs: scriptRuns(desk),
  };
  download(name, write(desk.t, script), "application/octet-stream");
}

export function saveSolution({ inspector }: Desk, { run, index }: Finished): Promise<void> {
  const { columns: rows = 0, rhsColumns: columns = 1 } = inspector.facts?.description ?? {};
  return savePieces(
    `x${index + 1}.mtx`,
    denseMarket({ rows, columns, complex: run.complex, entries: run.x }),
  );
}

/** `near` is an element that has the page's colours. */
export const savers = {
  png: async (desk, near) =>
    download(`${desk.t.bench("chartFile")}.png`, await pngOf(desk, near), "image/png"),
  svg: (desk, near) =>
    download(`${desk.t.bench("chartFile")}.svg`, svgOf(desk, near).svg, "image/svg+xml"),
  csv: ({ t, finished }) =>
    download(`${t.bench("historiesFile")}.csv`, historiesCsv(t, finished), "text/csv"),
  latex: ({ t, finished }) =>
    download(`${t.bench("tableFile")}.tex`, resultsLatex(t, finished), "application/x-tex"),
  matrix: async (desk) => savePieces("A.mtx", sparseMarket((await systemOf(desk)).matrix)),
  rhs: async (desk) => savePieces("b.mtx", denseMarket((await systemOf(desk)).rhs)),
  x0: async (desk) => {
    const { x0 } = await systemOf(desk);
    if (x0) await savePieces("x0.mtx", denseMarket(x0));
  },
  python: (desk) => saveScript(desk, "krylov_lab_runs.py", pythonScript),
  matlab: (desk) => saveScript(desk, "krylov_lab_runs.m", matlabScript),
  experiment: ({ t, bench }) =>
    download(`${t.bench("experimentFile")}.json`, experimentText(bench), "application/json"),
} satisfies Record<string, (desk: Desk, near: Element) => unknown>;
