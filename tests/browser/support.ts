import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { readCatalogues } from "../../web/site/project/catalogues.ts";
import { inProject } from "../../web/site/project/paths.ts";

export { expect };
export const catalogues = readCatalogues();
export const onDisk = (path) => pathToFileURL(inProject("dist", path)).href;

/** Every test also fails on an uncaught error, or on a request to anywhere but the lab. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (!/^(file:|blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
        faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** One lab on a page, driven as a student would. */
export function labIn(root, language = "en") {
  const words = catalogues[language].lab;
  const find = (selector) => root.locator(selector);
  const button = (key) => root.getByRole("button", { name: words[key], exact: true });
  const openSettings = async () => {
    if (!(await find(".settings").evaluate((details) => details.open)))
      await find(".settings summary").click();
  };
  return {
    root,
    find,
    button,
    value: (name) => find(`[data-variable="${name}"] dd`),
    async press(key, times = 1) {
      for (let i = 0; i < times; i++) await button(key).click();
    },
    atLine: (id) => expect(find("li[aria-current]")).toHaveAttribute("data-line", id),
    atPosition: (position) =>
      expect(find(".lab")).toHaveAttribute("data-position", String(position)),
    /** Waits for the result of that very method, so that the one before cannot pass for it. */
    async pickMethod(name) {
      await this.pick("method", name);
      await expect(find(".lab")).toHaveAttribute("data-method", name);
    },
    async showCpp() {
      await root.getByRole("tab", { name: words.cpp }).click();
      await expect(find(".source")).toContainText("namespace krylov");
    },
    async pick(name, value) {
      await openSettings();
      await find(`select[name="${name}"]`).selectOption(value);
    },
    /** Opens a view of the analysis, and waits for it to catch up. */
    async view(name) {
      await root
        .getByRole("button", { name: catalogues[language].views[name], exact: true })
        .click();
      const view = find(`[data-view="${name}"]`);
      await expect(view).toHaveAttribute("aria-busy", "false");
      return view;
    },
    async set(name, text) {
      await openSettings();
      await find(`input[name="${name}"]`).fill(text);
      await find(`input[name="${name}"]`).press("Enter");
    },
  };
}

/** Scrolls to a figure, and unfolds it into the whole lab. */
export async function openLesson(page, language, slug, id) {
  await page.goto(onDisk(`${language}/${slug}.html`));
  const lab = labIn(page.locator(`#${id}`), language);
  await lab.root.scrollIntoViewIfNeeded();
  await expect(lab.find(".header")).toBeVisible();
  if (await lab.find(".expand").count()) await lab.press("expand");
  await lab.atPosition(0);
  return lab;
}

export async function openEmbedded(page, experiment, language = "en") {
  const settings = new URLSearchParams({ experiment: JSON.stringify(experiment), lang: language });
  await page.goto(`${onDisk("embed.html")}#${settings}`);
  return labIn(page.locator("krylov-lab"), language);
}
