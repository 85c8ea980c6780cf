/** What a student waits for in Chromium. */

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inProject } from "../../web/site/project/paths.ts";
import { withBrowser } from "./browser.ts";
import { median, row, table } from "./report.ts";

const spread = (times) =>
  `median ${median(times).toFixed(1)} ms, slowest ${Math.max(...times).toFixed(0)} ms`;

async function coldPage(browser, use) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  const page = await context.newPage();
  // tsx names each function through this helper, also those that are sent to the page.
  await page.addInitScript("globalThis.__name = (made) => made");
  return use(page).finally(() => context.close());
}

async function download(page, site) {
  const size = (path) => gzipSync(readFileSync(inProject("dist", path))).length;
  const pages = ["en", "es"].flatMap((folder) =>
    readdirSync(inProject("dist", folder)).map((name) => `${folder}/${name}`),
  );
  const [largest] = pages.sort((a, b) => size(b) - size(a));
  const asked = [];
  page.on(
    "request",
    (request) => request.url().startsWith(site) && asked.push(request.url().slice(site.length)),
  );
  await page.goto(`${site}/${largest}`);
  await page
    .locator("krylov-lab")
    .evaluateAll((labs) => Promise.all(labs.map((lab) => lab.settled())));
  return `${Math.round(asked.reduce((total, path) => total + size(path), 0) / 1e3)} kB in ${asked.length} files`;
}

/** From the start of the navigation until the first figure shows a line of its run. */
async function firstStep(page, site) {
  await page.addInitScript(() => {
    window.first = new Promise((resolve) =>
      document.addEventListener("krylov-step", () => resolve(performance.now())),
    );
  });
  await page.goto(`${site}/en/conjugate-gradient.html`, { waitUntil: "commit" });
  return page.evaluate("first");
}

async function pyodideStart(page, site) {
  await page.goto(`${site}/NOTICES.txt`);
  return page.evaluate(
    `import("/pyodide/pyodide.mjs").then(({ loadPyodide }) => loadPyodide()).then(() => performance.now())`,
  );
}

/** Each from the reader's action until the lab has been laid out anew. */
function timeActions([id, kind]) {
  const lab = document.getElementById(id);
  const find = (selector) => lab.shadowRoot.querySelector(selector);
  const after = async (type, act) => {
    const start = performance.now();
    await new Promise((resolve) => {
      lab.addEventListener(type, () => queueMicrotask(resolve), { once: true });
      act();
    });
    lab.getBoundingClientRect();
    const spent = performance.now() - start;
    await lab.settled();
    return spent;
  };
  const slide = (place) =>
    Object.assign(find(".figure-control input"), { value: place }).dispatchEvent(
      new Event("input"),
    );
  const press = (name) => find(`button.${name}`).click();
  return (async () => {
    lab.scrollIntoView();
    await lab.settled();
    const times = [];
    for (let i = 0; i < 30; i++) {
      if (kind === "slide") times.push(await after("krylov-result", () => slide((i + 1) % 5)));
      else
        times.push(await after("krylov-step", () => press(i < 15 ? "nextLine" : "previousLine")));
    }
    return times;
  })();
}

async function sliding(page, site) {
  const settings = {
    experiment: { problem: { name: "poisson2d", size: 30 }, method: { name: "cg" } },
    figure: {
      panels: ["chart"],
      controls: [{ set: "problem.size", values: [30, 31, 32, 33, 34] }],
    },
    state: { compact: true },
  };
  await page.goto(
    `${site}/embed.html#${new URLSearchParams(Object.entries(settings).map(([name, value]) => [name, JSON.stringify(value)]))}`,
  );
  return page.evaluate(timeActions, ["lab", "slide"]);
}

async function solvingAMillion(page, site) {
  await page.goto(`${site}/en/glossary.html`);
  return page.evaluate(async () => {
    const cg = (size) => ({
      problem: { name: "poisson2d", size },
      method: { name: "cg" },
      maxIterations: 300,
    });
    await KrylovLab.solve(cg(2));
    let [longest, last] = [0, performance.now()];
    const watch = setInterval(() => {
      [longest, last] = [Math.max(longest, performance.now() - last), performance.now()];
    }, 1);
    await KrylovLab.solve(cg(1000));
    await new Promise((resolve) => setTimeout(resolve, 10));
    clearInterval(watch);
    return longest;
  });
}

await withBrowser(async (browser, site) => {
  const cold = (use) => coldPage(browser, (page) => use(page, site));
  table(`In Chromium ${browser.version()}:`, "Measure", "Result");
  row("The largest lesson from a cold cache, gzipped", await cold(download));
  const [ours, pyodide] = [[], []];
  for (let round = 0; round < 5; round++) {
    ours.push(await cold(firstStep));
    pyodide.push(await cold(pyodideStart));
  }
  row(
    "From opening a lesson to its first step",
    `${median(ours).toFixed(0)} ms, ${(median(ours) / median(pyodide)).toFixed(2)} of Pyodide's ${median(pyodide).toFixed(0)} ms`,
  );
  const steps = await cold(async (page) => {
    await page.goto(`${site}/en/conjugate-gradient.html`);
    return page.evaluate(timeActions, ["by-hand", "step"]);
  });
  row("A step forward or back", spread(steps));
  row("A slider's new curve, about 1,000 unknowns", spread(await cold(sliding)));
  const longest = await cold(solvingAMillion);
  row("A million unknowns: the page's longest pause", `${longest.toFixed(0)} ms`);
});
