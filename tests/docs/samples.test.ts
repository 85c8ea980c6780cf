/** Tries every sample of the docs. kinds.ts says how a page marks them. */

import { afterAll, describe, test } from "vitest";
import { Folder } from "./folder.ts";
import { kindOf } from "./kinds.ts";
import { pages } from "./pages.ts";

const onlyChecked = [];
afterAll(() => console.log(`Checked, but not run:\n${onlyChecked.sort().join("\n")}`));

// Pages are tried side by side. The samples of one page go in order, and share a folder.
for (const page of pages.filter(({ samples }) => samples.length > 0)) {
  describe.concurrent(page.path, () => {
    let folder = null;
    afterAll(() => folder?.remove());
    for (const sample of page.samples) {
      const [name, attempt] = kindOf(sample, page) ?? [];
      if (!attempt) continue;
      const notRun = (reason) => onlyChecked.push(`${page.path}:${sample.line}: ${reason}`);
      test.sequential(`line ${sample.line}: ${name}`, async () => {
        folder ??= new Folder();
        await attempt(sample, folder, page, notRun);
      });
    }
  });
}
