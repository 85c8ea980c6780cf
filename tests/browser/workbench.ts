import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { catalogues, expect, onDisk } from "./support.ts";

/** The workbench, driven as a student would. */
export async function openWorkbench(page, experiment = undefined, language = "en") {
  const packed = experiment && deflateSync(JSON.stringify(experiment)).toString("base64url");
  await page.goto(onDisk(`${language}/workbench.html`) + (packed ? `#workbench=1.${packed}` : ""));
  const words = { ...catalogues[language].lab, ...catalogues[language].workbench };
  const button = (key) => page.getByRole("button", { name: words[key], exact: true }).first();
  await expect(button("builtIn")).toBeVisible();
  return {
    button,
    fact: (name) => page.locator(`[data-fact=${name}]`),
    rows: page.locator(".outcomes tr[data-state]"),
    row: (name) =>
      page.locator(".outcomes tr[data-state]", {
        has: page.getByRole("rowheader", { name, exact: true }),
      }),
    finished: (count) => expect(page.locator(".outcomes tr[data-state=done]")).toHaveCount(count),
    async paste(text) {
      await button("text").click();
      await page.locator("textarea[name=matrix]").focus();
      await page.keyboard.insertText(text);
    },
    async drop(files) {
      const listed = Object.entries(files).map(([name, content]) => [
        name,
        Buffer.from(content).toString("base64"),
      ]);
      const dataTransfer = await page.evaluateHandle((listed) => {
        const transfer = new DataTransfer();
        for (const [name, letters] of listed)
          transfer.items.add(
            new File([Uint8Array.from(atob(letters), (each) => each.charCodeAt(0))], name),
          );
        return transfer;
      }, listed);
      await page.dispatchEvent("h1", "drop", { dataTransfer });
    },
    async save(name) {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.locator(`[data-save=${name}]`).first().click(),
      ]);
      return readFileSync(await download.path());
    },
  };
}
