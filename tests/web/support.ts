import { existsSync, readFileSync } from "node:fs";
import { inProject } from "../../web/site/project/paths.ts";

export * from "../../dist/krylov-lab.mjs";

export const hasMatrices = existsSync(inProject("../shared/matrices"));
export const publicMatrix = (name) => readFileSync(inProject("../shared/matrices", name));
export const sample = (name) => readFileSync(inProject("tests/samples", name), "utf8");
