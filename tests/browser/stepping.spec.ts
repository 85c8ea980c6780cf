import { expect, openEmbedded, openLesson, test } from "./support.ts";

const byHand = [
  ["residual", "r", "0", "(1, 0)"],
  ["first-direction", "p", "0", "(1, 0)"],
  ["test"],
  ["product", "w", "0", "(2, −1)"],
  ["alpha", "alpha", "0", "1/2"],
  ["move", "x", "1", "(1/2, 0)"],
  ["update", "r", "1", "(0, 1/2)"],
  ["beta", "beta", "0", "1/4"],
  ["direction", "p", "1", "(1/4, 1/2)"],
  ["test"],
  ["product", "w", "1", "(0, 3/4)"],
  ["alpha", "alpha", "1", "2/3"],
  ["move", "x", "2", "(2/3, 1/3)"],
  ["update", "r", "2", "(0, 0)"],
];

for (const [language, next, previous, converged] of [
  ["en", "Next line", "Previous line", "Converged"],
  ["es", "Línea siguiente", "Línea anterior", "Ha convergido"],
]) {
  test(`the 2 x 2 example steps through its exact values, and back (${language})`, async ({
    page,
  }) => {
    const lab = await openLesson(page, language, "conjugate-gradient", "by-hand");
    const settledText = async () => {
      await expect(lab.find(".identity-checks")).toHaveAttribute("aria-busy", "false");
      return lab.find(".panels").innerText();
    };
    const seen = [];
    for (const [line, name, subscript, value] of byHand) {
      seen.push(await settledText());
      await lab.root.getByRole("button", { name: next }).click();
      await lab.atLine(line);
      if (!name) continue;
      await expect(lab.find(".scrolls .changed")).toHaveAttribute("data-variable", name);
      await expect(lab.find(".scrolls .changed dt > sub")).toHaveText(subscript);
      await expect(lab.value(name)).toHaveText(value);
    }
    await expect(lab.find("circle.iterate")).toHaveCount(3);
    await expect(lab.find(".chart canvas")).toHaveAttribute("data-iteration", "1");

    while (seen.length > 0) {
      await lab.root.getByRole("button", { name: previous }).click();
      await lab.atPosition(seen.length - 1);
      expect(await settledText()).toBe(seen.pop());
    }
    await lab.press("end");
    await expect(lab.find(".outcome b")).toHaveText(converged);
  });
}

test("every control has a button and a key", async ({ page }) => {
  const lab = await openLesson(page, "en", "conjugate-gradient", "by-hand");
  const moves = [
    ["nextIteration", "Shift+ArrowRight", 10],
    ["nextLine", "ArrowRight", 11],
    ["end", "End", 18],
    ["previousLine", "ArrowLeft", 17],
    ["previousIteration", "Shift+ArrowLeft", 10],
    ["reset", "Home", 0],
  ];
  for (const [button, , position] of moves) {
    await lab.press(button);
    await lab.atPosition(position);
  }
  for (const [, key, position] of moves) {
    await page.keyboard.press(key);
    await lab.atPosition(position);
  }
});

test("play moves by itself, pauses, and stops at the end", async ({ page }) => {
  await page.clock.install();
  const lab = await openLesson(page, "en", "conjugate-gradient", "by-hand");
  await page.clock.pauseAt(Date.now() + 60_000);
  await lab.press("play");
  await page.clock.runFor(2500);
  await lab.atPosition(3);
  await page.keyboard.press("p");
  await page.clock.runFor(5000);
  await expect(lab.button("play")).toBeVisible();
  await lab.atPosition(3);

  await lab.root.getByLabel("Playing speed").selectOption("byIteration");
  await lab.press("play");
  await page.clock.runFor(1000);
  await lab.atLine("verify");
  await expect(lab.button("play")).toBeVisible();
});

test("the timeline and the chart move each other", async ({ page }) => {
  const lab = await openLesson(page, "en", "conjugate-gradient", "plate");
  const chart = lab.find(".chart canvas");
  const pixels = (canvas) => canvas.evaluate((element) => element.toDataURL());
  const field = lab.find('[data-field="iterate"] canvas');
  await lab.root.scrollIntoViewIfNeeded();
  const before = [await pixels(chart), await pixels(field)];

  const slider = await lab.root.getByRole("slider", { name: "Timeline" }).boundingBox();
  await page.mouse.move(slider.x + 8, slider.y + slider.height / 2);
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width + 20, slider.y, { steps: 12 });
  await page.mouse.up();
  await expect(chart).toHaveAttribute("data-iteration", "36");
  expect(await pixels(chart)).not.toBe(before[0]);
  expect(await pixels(field)).not.toBe(before[1]);

  await chart.click();
  await lab.atLine("test");
  await expect(lab.find(".where")).toHaveText(/Iteration 1\d of 36/);
});

test("the chart's axis and curves can be changed", async ({ page }) => {
  const lab = await openEmbedded(page, {
    problem: { name: "poisson1d" },
    methods: [{ name: "bicgstab" }, { name: "cg" }],
  });
  await lab.atPosition(0);
  const pictures = new Set();
  const record = async () =>
    pictures.add(await lab.find(".chart canvas").evaluate((canvas) => canvas.toDataURL()));
  await record();
  await lab.press("iterations");
  await record();
  for (const name of ["True residual", "Error"]) {
    await lab.root.getByRole("checkbox", { name }).check();
    await record();
  }
  expect(pictures.size).toBe(4);
});

test("the start point can be dragged, and moved by keys", async ({ page }) => {
  const lab = await openLesson(page, "en", "conjugate-gradient", "by-hand");
  await lab.find(".handle").hover();
  const { x, y, width, height } = await lab.find(".handle").boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 40, y + height / 2 - 90, { steps: 8 });
  await page.mouse.up();
  await expect(lab.value("x")).toHaveText(/^\(−[\d/]+, [\d/]+\)$/);
  await lab.press("end");
  await expect(lab.value("x")).toHaveText("(2/3, 1/3)");

  await lab.press("reset");
  await lab.find(".settings summary").click();
  await lab.press("restore");
  await expect(lab.value("x")).toHaveText("(0, 0)");
  await lab.find(".handle").press("ArrowRight");
  await expect(lab.value("x")).toHaveText("(1/20, 0)");
});

test("GMRES fills the Hessenberg matrix and rotates its copy", async ({ page }) => {
  const lab = await openLesson(page, "en", "gmres", "four-unknowns");
  const entries = (name) => lab.find(`[data-matrix="${name}"] .entry`);
  await lab.press("nextLine", 9);
  await lab.atLine("copy");
  await expect(entries("H")).toHaveText(["3", "4"]);
  await expect(entries("R")).toHaveText(["3", "4"]);
  await lab.press("nextLine", 3);
  await expect(entries("R")).toHaveText(["5", "0"]);
  await expect(entries("g")).toHaveText(["3/5", "−4/5"]);
  await expect(entries("H")).toHaveText(["3", "4"]);
});

test("BiCGSTAB draws each half step, the second with a right angle", async ({ page }) => {
  const lab = await openLesson(page, "en", "bicgstab", "two-halves");
  await lab.press("nextLine", 7);
  await expect(lab.value("s")).toHaveText("(−1/2, 1/2, 1/2)");
  await expect(lab.find(".triangle")).toHaveCount(1);
  await lab.press("nextIteration");
  await expect(lab.find(".triangle")).toHaveCount(2);
  const [origin, s, r] = await lab
    .find(".triangle")
    .last()
    .evaluate(({ points }) => [...points].map(({ x, y }) => [x, y]));
  const side = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  expect(side(origin, r) / side(origin, s)).toBeCloseTo(Math.sqrt(1 / 3), 3);
  expect(Math.hypot(side(origin, r), side(r, s)) / side(origin, s)).toBeCloseTo(1, 3);
});

test("IDR(2) zeroes two components, then takes an omega step", async ({ page }) => {
  const lab = await openLesson(page, "en", "idrs", "cycles");
  await lab.press("nextIteration", 2);
  await expect(lab.value("f")).toHaveText("(0, 0)");
  await expect(lab.find(".component.hollow")).toHaveCount(3);
  await expect(lab.find(".step.solid")).toHaveCount(0);
  await lab.press("nextIteration");
  await expect(lab.find(".step.solid")).toHaveCount(1);
  await expect(lab.value("j")).toHaveText("1");
});
