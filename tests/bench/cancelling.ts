/**
 * Cancels calls on the largest inputs. It refers to nothing outside itself, so that its text also
 * runs in a page. Gives the name of each input, then the milliseconds of each cancel until the call
 * was refused and until the next was answered, and the longest pause of the caller's thread.
 */
export async function cancelling({ solve, describe, inspect, analyse }, rest) {
  const poisson = (size, more) => ({ name: "poisson2d", size, ...more });
  const small = { problem: poisson(20), method: { name: "cg" } };
  const filled = (length, value) => new Array(length).fill(value);
  const file = () => {
    const text = `${"1.25,".repeat(4399)}1.25\n`.repeat(4400);
    // Reading a letter joins the parts of the string, which is a cost of making it.
    return text.charCodeAt(1e7) && text;
  };
  const reading = (make) => () => {
    const matrix = make();
    return (options) => describe({ matrix }, options);
  };
  const solving = (problem, method, preconditioner) => () => (options) =>
    solve({ problem, method, preconditioner, tolerance: 0 }, options);
  const inputs = {
    "A file of 97 MB, as bytes": reading(() => new TextEncoder().encode(file())),
    "The same, as text": reading(file),
    "The same, as base64": reading(() => ({ base64: btoa(file()) })),
    "4,400 rows of 4,400 cells": reading(() => ({ cells: filled(4400, filled(4400, "1.25")) })),
    "4,400 rows of 4,400 numbers": reading(() => filled(4400, filled(4400, 1.25))),
    "`poisson3d`, 125³, with `ic0`": solving(
      { name: "poisson3d", size: 125 },
      { name: "cg" },
      { name: "ic0" },
    ),
    "Two million numbers in b and in x₀": () => {
      const rhs = filled(2e6, 0.5);
      const problem = { name: "poisson1d", size: 2e6, rhs };
      return (options) => solve({ problem, method: { name: "cg" }, x0: rhs }, options);
    },
    "`inspect` on 1,414²": () => (options) => inspect(poisson(1414), options),
    "A block of 400": solving(poisson(60, { rhs: { name: "random", columns: 400 } }), {
      name: "dmbr",
    }),
    "An inner GMRES of 200 steps": solving(
      poisson(500),
      { name: "gmres", flexible: true },
      { name: "gmres", steps: 200 },
    ),
    "IDR(200)": solving(poisson(300), { name: "idrs", s: 200 }),
    "The identities after 40 iterations on 500²": () => (options) =>
      analyse(
        { problem: poisson(500), method: { name: "gmres" }, maxIterations: 40 },
        "identities",
        options,
      ),
    "The spectrum at N = 784": () => (options) =>
      analyse(
        { problem: { name: "convection2d", size: 28 }, method: { name: "gmres" } },
        "spectrum",
        options,
      ),
  };
  const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const results = [];
  for (const [name, prepare] of Object.entries(inputs)) {
    const call = prepare();
    const [refused, answered] = [[], []];
    let pause = 0;
    for (const wait of [5, 100, 400, 1000]) {
      await solve(small, { signal: new AbortController().signal });
      await sleep(rest);
      let last = performance.now();
      const watch = setInterval(() => {
        [pause, last] = [Math.max(pause, performance.now() - last), performance.now()];
      }, 1);
      const wanted = performance.now() + wait;
      const error = await call({ signal: AbortSignal.timeout(wait) }).then(
        () => undefined,
        (thrown) => thrown,
      );
      const rejected = performance.now();
      await solve(small);
      clearInterval(watch);
      if (error && error.code !== "cancelled") throw error;
      // A call that ended before its cancel counts too, if it kept the signal from firing.
      if (!error && rejected < wanted) continue;
      refused.push(Math.max(0, rejected - wanted));
      answered.push(performance.now() - wanted);
    }
    results.push([name, refused, answered, pause]);
  }
  return results;
}
