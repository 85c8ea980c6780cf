import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { inProject } from "../../web/site/project/paths.ts";
import { solveOne, stepOnce, test } from "./hosting.ts";
import { expect, labIn, onDisk } from "./support.ts";
import { openWorkbench } from "./workbench.ts";

const lesson = "en/conjugate-gradient.html";

async function choose(page, fields) {
  if (!(await page.locator("dialog").count()))
    await page.getByRole("button", { name: "Embed" }).click();
  for (const [name, value] of Object.entries(fields)) {
    const field = page.locator(`dialog [name=${name}]`);
    await (["site", "height", "seed"].includes(name)
      ? field.fill(value)
      : field.selectOption(value));
  }
}

async function snippet(page, fields) {
  await choose(page, fields);
  return page.locator("dialog textarea").inputValue();
}

async function packaged(page, fields, path) {
  await page.goto(onDisk(lesson));
  await choose(page, fields);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  await download.saveAs(path);
  return readFileSync(path);
}

const listening =
  "<script>heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>";
const lastHeard = (page, type) =>
  expect.poll(() =>
    page.evaluate((type) => heard.findLast((each) => (each.type ?? each.subject) === type), type),
  );

test("the frame of a lesson works on another site, and reports its height", async ({
  page,
  host,
}) => {
  await page.goto(onDisk(lesson));
  await choose(page, { language: "es", seed: "7" });
  await expect(page.locator("dialog")).toContainText("works only on your own computer");
  await expect(page.frameLocator("dialog iframe").locator("h1")).toHaveText("Gradiente conjugado");
  const frame = await snippet(page, { site: `${await host()}/lab` });
  await page.goto(`${await host({ "course.html": listening + frame })}/course.html`);
  const inside = page.frameLocator("iframe");
  await stepOnce(inside.locator("#by-hand"));
  await expect(inside.locator("krylov-exercise").first()).toHaveAttribute("seed", "7");
  const height = () => inside.locator("html").evaluate((root) => root.scrollHeight);
  await expect
    .poll(async () => Math.abs((await page.evaluate(() => heard.at(-1).height)) - (await height())))
    .toBeLessThan(2);
});

test("a figure is embedded as it was set, by a frame or by a script tag", async ({
  page,
  host,
}) => {
  await page.goto(`${await host()}/lab/en/restarting.html`);
  await page.locator("#cycles").getByRole("slider", { name: "Restart length" }).press("ArrowRight");
  const ways = [
    await snippet(page, { subject: "Figure 1" }),
    await snippet(page, { way: "element" }),
  ];
  await page.goto(`${await host({ "course.html": ways.join("\n") })}/course.html`);
  for (const root of [page, page.frameLocator("iframe")])
    await expect(root.locator("krylov-lab .results")).toContainText(
      /GMRES\(12\)\s*Converged\s*159/,
    );
});

test("the workbench embeds a system of one's own, and its label stays text", async ({
  page,
  host,
}) => {
  const label = "'><b>ñ&amp;";
  const workbench = await openWorkbench(page, {
    problem: { matrix: "[2 -1; -1 2]" },
    methods: [{ name: "cg", label }, { name: "gmres" }],
  });
  await workbench.finished(2);
  const element = await snippet(page, { way: "element", site: `${await host()}/lab/` });
  const frame = await snippet(page, { way: "frame", subject: `Step through ${label}` });
  await page.goto(`${await host({ "course.html": element + frame })}/course.html`);
  await expect(page.locator("krylov-lab .results")).toContainText(label);
  await expect(page.locator("iframe")).toHaveAttribute("title", `Step through ${label}`);
  await labIn(page.frameLocator("iframe").locator("krylov-lab")).atPosition(0);
});

test("a single file holds both languages, and works alone and offline", async ({
  page,
  context,
}, info) => {
  const file = info.outputPath("lesson.html");
  await packaged(page, { way: "single", language: "es" }, file);
  await context.setOffline(true);
  const asked = [];
  page.on("request", (request) => request.url().startsWith("file:") && asked.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await stepOnce(page.locator("#by-hand"));
  await solveOne(page);
  await page.getByRole("link", { name: "English" }).click();
  await expect(page.locator("h1")).toHaveText("Conjugate gradients");
  await expect(labIn(page.locator("#by-hand")).value("x")).toHaveText("(1/2, 0)");
  await expect(page.locator(".progress")).toContainText("solved: 1 of");
  await expect(page.locator("main a[href*='.html']")).toHaveCount(0);
  await labIn(page.locator("#by-hand")).showCpp();
  expect(asked).toHaveLength(1);
});

test.describe("SCORM", () => {
  async function platformWith(page, host, way, path) {
    const files = Object.entries(unzipSync(await packaged(page, { way }, path))).map(
      ([name, bytes]) => [name, strFromU8(bytes)],
    );
    const library = readFileSync(inProject("node_modules/scorm-again/dist/scorm12.js"));
    const site = await host({
      ...Object.fromEntries(files),
      "lms.js": library,
      "lms.html": '<script src="lms.js"></script><iframe width="1200" height="700"></iframe>',
    });
    const manifest = await page.evaluate((text) => {
      const xml = new DOMParser().parseFromString(text, "text/xml");
      const hrefs = (selector) =>
        [...xml.querySelectorAll(selector)].map((each) => each.getAttribute("href"));
      return {
        units: hrefs("resource[href]"),
        files: hrefs("file"),
        items: xml.querySelectorAll("item").length,
      };
    }, new Map(files).get("imsmanifest.xml"));
    expect(["imsmanifest.xml", ...manifest.files].sort()).toEqual(
      files.map(([name]) => name).sort(),
    );
    expect(manifest.items).toBe(manifest.units.length);
    const launch = async (unit, cmi) => {
      await page.goto(`${site}/lms.html`);
      await page.evaluate(
        ([unit, cmi]) => {
          window.API = new Scorm12API({ logLevel: 5 });
          API.loadFromJSON(cmi, "cmi");
          document.querySelector("iframe").src = unit;
        },
        [unit, cmi],
      );
      return page.frameLocator("iframe");
    };
    return { units: manifest.units, launch };
  }
  const recorded = (page) => page.evaluate(() => API.renderCMIToJSONObject().cmi);

  test("a lesson reports its score, resumes, and starts clean for another student", async ({
    page,
    host,
  }, info) => {
    const { units, launch } = await platformWith(
      page,
      host,
      "scorm",
      info.outputPath("lesson.zip"),
    );
    let lesson = await launch(units[0], {});
    await stepOnce(lesson.locator("#by-hand"), "en");
    await labIn(lesson.locator("#by-hand")).showCpp();
    await solveOne(lesson);
    const total = await lesson.locator("krylov-exercise").count();
    await lesson.getByRole("link", { name: "Español" }).click();
    await page.locator("iframe").evaluate((frame) => frame.setAttribute("src", "about:blank"));
    await expect.poll(() => page.evaluate(() => API.isTerminated())).toBe(true);
    const { core, suspend_data } = await recorded(page);
    expect(core).toMatchObject({
      lesson_status: "incomplete",
      exit: "suspend",
      score: { raw: String(Math.round(100 / total)) },
    });

    lesson = await launch(units[0], {
      suspend_data,
      core: { entry: "resume", lesson_status: "incomplete" },
    });
    await expect(lesson.locator(".progress")).toContainText(
      /1 de \d.*La plataforma de tu curso guarda/s,
    );
    await expect(labIn(lesson.locator("#by-hand")).value("x")).toHaveText("(1/2, 0)");
    await lesson.locator("krylov-exercise").evaluateAll((all) => {
      for (const each of all)
        each.dispatchEvent(
          new CustomEvent("krylov-answer", { bubbles: true, detail: { right: true } }),
        );
    });
    expect((await recorded(page)).core).toMatchObject({
      lesson_status: "completed",
      score: { raw: "100" },
    });

    lesson = await launch(units[0], {});
    await expect(lesson.locator(".progress")).toContainText("solved: 0 of");
  });

  test("the course has a unit for each lesson, and state of version 1 resumes", async ({
    page,
    host,
  }, info) => {
    const { units, launch } = await platformWith(
      page,
      host,
      "scormCourse",
      info.outputPath("course.zip"),
    );
    expect(units).toHaveLength(15);
    const suspend_data = readFileSync(inProject("tests/samples/scorm-v1.json"), "utf8");
    const lesson = await launch(
      units.find((unit) => unit === "conjugate-gradient.html"),
      {
        suspend_data,
        core: { lesson_status: "completed", score: { raw: "100" } },
      },
    );
    await expect(lesson.locator(".solved")).toHaveCount(1);
    await labIn(lesson.locator("#by-hand"), "es").atPosition(5);
    expect((await recorded(page)).core).toMatchObject({
      lesson_status: "completed",
      score: { raw: "100" },
    });
  });
});

test.describe("messages", () => {
  const say = (message) =>
    document
      .querySelector("iframe")
      .contentWindow.postMessage({ protocol: "krylov-lab", version: 1, ...message }, "*");

  async function framed(page, host, address) {
    const files = {};
    const origin = await host(files);
    const frame = `<iframe sandbox="allow-scripts" src="${await host()}/lab/${address(origin)}" width="1200" height="600"></iframe>`;
    files["course.html"] = `${listening}${frame}<iframe name="other"></iframe>`;
    await page.goto(`${origin}/course.html`);
    return page.locator("iframe").first().contentFrame();
  }

  test("the host sets the experiment and the language, and hears results and faults", async ({
    page,
    host,
  }) => {
    const inside = await framed(page, host, (origin) => `embed.html#origin=${origin}`);
    await lastHeard(page, "ready").toMatchObject({ version: 1, languages: ["en", "es"] });
    await page.evaluate(say, { type: "set-language", language: "es" });
    await page.evaluate(say, {
      type: "set-experiment",
      experiment: { problem: { name: "poisson2d" }, method: { name: "cg" } },
    });
    await lastHeard(page, "result").toMatchObject({ runs: [{ method: "cg", iterations: 36 }] });
    await labIn(inside.locator("krylov-lab"), "es").press("nextLine");
    await lastHeard(page, "step").toMatchObject({ position: 1 });
    for (const [message, code] of [
      [{ type: "set-experiment", experiment: "cg" }, "bad-message"],
      [
        { type: "set-experiment", experiment: { problem: { name: "poisson2d" }, colour: 1 } },
        "unknown-field",
      ],
      [{ type: "set-language", language: "xx" }, "unknown-language"],
      [{ type: "hello", version: 2 }, "unknown-version"],
      [{ type: "reboot" }, "unknown-type"],
    ]) {
      await page.evaluate(say, message);
      await lastHeard(page, "error").toMatchObject({ code });
    }
  });

  test("a lesson reports its score, and obeys its parent alone", async ({ page, host }) => {
    const inside = await framed(page, host, (origin) => `${lesson}?embed&origin=${origin}`);
    await lastHeard(page, "progress").toMatchObject({
      lesson: "conjugate-gradient",
      solved: 0,
      score: 0,
    });
    await page
      .frame("other")
      .evaluate(() =>
        parent.frames[0].postMessage(
          { protocol: "krylov-lab", version: 1, type: "set-language", language: "es" },
          "*",
        ),
      );
    await solveOne(inside);
    await expect(inside.locator("h1")).toHaveText("Conjugate gradients");
    await page.evaluate(say, { type: "set-language", language: "es" });
    await lastHeard(page, "ready").toMatchObject({ language: "es" });
    await lastHeard(page, "progress").toMatchObject({ solved: 1 });
  });

  test("a host that the address does not name is not obeyed, and hears only the height", async ({
    page,
    host,
  }) => {
    const inside = await framed(page, host, () => "embed.html#lang=en");
    await labIn(inside.locator("krylov-lab")).atPosition(0);
    await page.evaluate(say, { type: "set-language", language: "es" });
    await stepOnce(inside.locator("krylov-lab"), "en");
    expect([...new Set(await page.evaluate(() => heard.map(({ subject }) => subject)))]).toEqual([
      "lti.frameResize",
    ]);
  });
});
