import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { inProject } from "../../web/site/paths.ts";

/** A user's own folder, outside the checkout. */
export function outside() {
  const folder = mkdtempSync(join(tmpdir(), "krylov-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const run = (command, ...words) =>
    execFileSync(command, words, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  return {
    run,
    at: (...path) => join(folder, ...path),
    /** What the C++ example prints. */
    example(...settings) {
      run(
        "cmake",
        "-S",
        inProject("tests/packages/example"),
        "-B",
        "example",
        "-G",
        "Ninja",
        ...settings,
      );
      run("cmake", "--build", "example");
      return run("example/example");
    },
  };
}
