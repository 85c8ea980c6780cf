import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { inProject } from "../../web/site/project/paths.ts";
import { outside } from "./support.ts";

const { run, example } = outside();

test("the npm package installs from a git address", async () => {
  await run("npm", "install", "--no-audit", `git+${pathToFileURL(inProject())}`);
  expect(
    await run(
      "node_modules/.bin/krylov-lab",
      "solve",
      inProject("tests/samples/experiment-v1.json"),
      "--lang",
      "en",
    ),
  ).toContain("Converged");
});

test("the C++ core works through FetchContent", async () => {
  expect(
    await example(
      `-DKRYLOV_REPOSITORY=${inProject()}`,
      "-DCMAKE_UNITY_BUILD=ON",
      "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0",
    ),
  ).toBe("converged in 36 products\n");
});
