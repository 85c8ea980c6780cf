import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { inProject } from "../../web/site/project/paths.ts";

/** A user's own folder, outside the checkout. */
export function outside() {
  const folder = mkdtempSync(join(tmpdir(), "krylov-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  // Vitest fails a worker that is blocked for a minute, as it would be by a build.
  const run = async (command, ...words) =>
    (await promisify(execFile)(command, words, { cwd: folder })).stdout;
  return {
    run,
    at: (...path) => join(folder, ...path),
    /** What the C++ example prints. */
    async example(...settings) {
      await run(
        "cmake",
        "-S",
        inProject("tests/packages/example"),
        "-B",
        "example",
        "-G",
        "Ninja",
        ...settings,
      );
      await run("cmake", "--build", "example");
      return run("example/example");
    },
  };
}
