import { spawn } from "node:child_process";
import { createServer } from "node:http";
import sirv from "sirv";
import { dist, inProject } from "../../web/site/paths.ts";
import { expect, labIn, onDisk, test } from "./support.ts";

async function stepOnce(root) {
  const lab = labIn(root, "es");
  await root.scrollIntoViewIfNeeded();
  await lab.press("nextIteration");
  await expect(lab.value("x")).toHaveText("(1/2, 0)");
}

async function withHost(handle, use) {
  const files = sirv(dist, { dev: true });
  const server = createServer((request, response) =>
    handle(request, response, () => files(request, response)),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

test("the server prints an address, from which a student reaches a lesson", async ({ page }) => {
  const server = spawn(process.execPath, ["--import", "tsx", "web/site/serve.ts", "0"], {
    cwd: inProject(),
  });
  try {
    const printed = await new Promise((resolve) => server.stdout.once("data", resolve));
    await page.goto(String(printed).trim().split("\n").at(-1));
    await page.getByRole("link", { name: "3 Gradiente conjugado" }).click();
    await stepOnce(page.locator("#by-hand"));

    const run = await page.evaluate(`import("/krylov-lab.mjs").then(
      ({ solve }) => solve({ problem: { name: "poisson2d" }, method: { name: "cg" } }))`);
    expect(run.iterations).toBe(36);
  } finally {
    server.kill();
  }
});

test("where workers are blocked, the engine runs on the page's thread", async ({ page }) => {
  const strict = (_, response, serve) => {
    response.setHeader("Content-Security-Policy", "script-src 'self' 'wasm-unsafe-eval'");
    serve();
  };
  await withHost(strict, async (address) => {
    await page.goto(`${address}/es/conjugate-gradient.html`);
    await stepOnce(page.locator("#by-hand"));
    expect(page.workers()).toHaveLength(0);
  });
});

test("a lesson works in a frame that allows only scripts", async ({ page }) => {
  const frame =
    '<iframe sandbox="allow-scripts" src="/es/conjugate-gradient.html" width="1200" height="700"></iframe>';
  const host = (request, response, serve) =>
    request.url === "/host"
      ? response.writeHead(200, { "Content-Type": "text/html" }).end(frame)
      : serve();
  await withHost(host, async (address) => {
    await page.goto(`${address}/host`);
    await stepOnce(page.frameLocator("iframe").locator("#by-hand"));
  });
});

test("where WebAssembly is refused, the text stays and the lab says why", async ({ page }) => {
  await page.addInitScript(() => {
    window.Worker = undefined;
    WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError("no SIMD"));
  });
  await page.goto(onDisk("es/conjugate-gradient.html"));
  await expect(page.locator("#versus").getByRole("alert")).toContainText(
    "no permite WebAssembly con SIMD",
  );
  await expect(page.getByRole("heading", { name: "Las recurrencias" })).toBeVisible();
});
