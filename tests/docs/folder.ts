/** A reader's own folder, outside the checkout, in which the samples of one page are tried. */

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inProject } from "./pages.ts";

const commandLine = inProject("bin/krylov-lab.mjs");
const env = { ...process.env, LC_ALL: "C.UTF-8" };

export class Folder {
  path = mkdtempSync(join(tmpdir(), "krylov-docs-"));

  /** Scripts find the API both as a checkout has it and as an installed package. */
  constructor() {
    mkdirSync(this.at("node_modules"));
    symlinkSync(inProject(), this.at("node_modules/krylov-lab"));
    symlinkSync(inProject("dist"), this.at("dist"));
  }

  at(...parts) {
    return join(this.path, ...parts);
  }

  write(name, text) {
    mkdirSync(dirname(this.at(name)), { recursive: true });
    writeFileSync(this.at(name), text);
  }

  /** What the program prints. Any exit code but 0 rejects. */
  run(program, words, input = "") {
    return new Promise((resolve, reject) => {
      const options = { cwd: this.path, env, maxBuffer: 1e8 };
      const { stdin } = execFile(program, words, options, (error, printed) =>
        error ? reject(new Error(`${error.message}${printed}`)) : resolve(printed),
      );
      // A program that reads no input may have ended already.
      stdin.on("error", () => {}).end(input);
    });
  }

  krylovLab(words, input) {
    return this.run(process.execPath, [commandLine, ...words], input);
  }

  /** Keeps `krylov-lab serve` running on a free port while `use` works with its address. */
  async serving(words, use) {
    const server = spawn(process.execPath, [commandLine, "serve", ...words, "--port", "0"], {
      cwd: this.path,
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    try {
      const [printed] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)?.[0];
      if (!address) throw new Error("krylov-lab serve gave no address");
      return await use(address);
    } finally {
      server.kill();
    }
  }

  remove() {
    rmSync(this.path, { recursive: true });
  }
}
