/** Prints the names that an exercise by hand can use for a method. */

import { loadCompiledCore } from "./project/compiled-core.ts";

const { methods } = (await loadCompiledCore()).registry();
const method = methods.find(({ name }) => name === process.argv[2]);
if (!method) {
  console.error(`Name one of: ${methods.map(({ name }) => name).join(", ")}`);
  process.exit(2);
}
console.log(`Variables: ${method.variables.map(({ name }) => name).join(", ")}`);
for (const { id, tex, when } of method.listing.filter(({ id }) => id)) {
  console.log(`${id.padEnd(18)} ${tex}${when ? `   [if ${when}]` : ""}`);
}
