import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { compare, describe } from "../../dist/krylov-lab.mjs";
import { expect, test } from "./support.ts";
import { openWorkbench } from "./workbench.ts";

const label = "=\"'); exit(3) #\\ <a>&_";

test("the chart, the table, the histories and the system are saved", async ({ page }) => {
  const experiment = {
    problem: { name: "convection2d" },
    methods: [{ name: "gmres", label }, { name: "bicg" }],
  };
  const workbench = await openWorkbench(page, experiment);
  await workbench.finished(2);
  const [gmres] = await compare(experiment);

  const png = await workbench.save("png");
  expect([png.toString("ascii", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1920]);
  const drawing = await page.evaluate(
    (text) => {
      const svg = new DOMParser().parseFromString(text, "image/svg+xml");
      return {
        texts: [...svg.querySelectorAll("text")].map((each) => each.textContent),
        points: svg.querySelector("polyline").points.length,
      };
    },
    String(await workbench.save("svg")),
  );
  expect(drawing.texts).toContain(label);
  expect(drawing.points).toBe(gmres.residuals.length);

  const lines = String(await workbench.save("csv")).split("\r\n");
  expect(lines[3]).toBe(`"'${label.replace('"', '""')}",2,2,${gmres.residuals[2]}`);
  expect(String(await workbench.save("latex"))).toContain(
    `\\&\\_ & Converged & ${gmres.iterations} & `,
  );
  expect(String(await workbench.save("matlab"))).toContain(`disp('${label.replace("'", "''")}');`);

  const system = { matrix: await workbench.save("matrix"), rhs: await workbench.save("rhs") };
  expect(await describe(system)).toEqual(await describe(experiment.problem));
  expect(
    String(await workbench.save("x"))
      .trim()
      .split("\n")
      .slice(2)
      .map(Number),
  ).toEqual([...gmres.x]);
});

const scripted = {
  symmetric: {
    problem: { name: "poisson2d", size: 12, rhs: { name: "random" } },
    x0: { name: "ones" },
    methods: [
      { name: "cg", label },
      { name: "minres" },
      { name: "cg", preconditioner: { name: "ssor", omega: 1.2 } },
    ],
  },
  general: {
    problem: { name: "convection2d" },
    methods: [
      { name: "gmres", restart: 4 },
      { name: "bicg" },
      { name: "bicgstab" },
      { name: "gmres", preconditioner: { name: "ssor", side: "left" } },
      { name: "bicgstab", preconditioner: { name: "jacobi" } },
    ],
  },
  "complex and large": {
    problem: { name: "helmholtz", size: 70, sources: 1 },
    methods: [{ name: "gmres" }, { name: "bicgstab" }],
    maxIterations: 12,
  },
};

for (const [kind, experiment] of Object.entries(scripted)) {
  test(`the Python script repeats the early residuals: ${kind}`, async ({ page }, info) => {
    const workbench = await openWorkbench(page, experiment);
    await workbench.finished(experiment.methods.length);
    for (const [name, file] of Object.entries({ python: "runs.py", matrix: "A.mtx", rhs: "b.mtx" }))
      writeFileSync(info.outputPath(file), await workbench.save(name));
    const printed = execFileSync(process.env.PYTHON, ["runs.py"], {
      cwd: info.outputPath(),
      encoding: "utf8",
    });
    const blocks = printed
      .split(/^True residual.*\n/m)
      .slice(0, -1)
      .map((block) => block.trim().split("\n"));
    const runs = await compare(experiment);
    expect(blocks).toHaveLength(runs.length);
    for (const [i, [name, ...lines]] of blocks.entries()) {
      expect(name).toBe((await workbench.rows.nth(i).locator("th").textContent()).trim());
      for (let k = 0; k <= 6; k++)
        expect(
          Number(lines[k].trim().split(/\s+/)[1]) / runs[i].residuals[k],
          `${name}, ${k}`,
        ).toBeCloseTo(1, 6);
    }
  });
}
