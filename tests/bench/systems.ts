/** The systems that the contenders solve, and the methods that each is given. */

import { existsSync, readFileSync } from "node:fs";
import { inProject } from "../../web/site/project/paths.ts";

/** A graph Laplacian with about 11 entries a row at random places, scaled so that it is slow to solve. */
function randomMatrix(order) {
  let state = 1;
  const random = () => {
    state = (48271 * state) % 2147483647;
    return state / 2147483647;
  };
  const scale = Array.from({ length: order }, () => 1 + 99 * random());
  const degrees = Array(order).fill(0.01);
  const lines = Array.from({ length: 5 * order }, () => {
    const i = 1 + Math.floor((order - 1) * Math.sqrt(random()));
    const j = Math.floor(i * random());
    degrees[i]++;
    degrees[j]++;
    return `${i + 1} ${j + 1} ${(-scale[i] * scale[j]).toFixed(6)}`;
  }).concat(degrees.map((degree, i) => `${i + 1} ${i + 1} ${(degree * scale[i] ** 2).toFixed(6)}`));
  return `%%MatrixMarket matrix coordinate real symmetric\n${order} ${order} ${lines.length}\n${lines.join("\n")}`;
}

function fromCollection(name, methods) {
  const file = inProject("../shared/matrices", name);
  if (existsSync(file)) return [{ title: name, problem: { matrix: readFileSync(file) }, methods }];
  console.log(`Skipped: ${name} is not here.`);
  return [];
}

const [symmetric, general] = [
  ["cg", "minres"],
  ["bicgstab", "idrs", "gmres"],
];

export const systems = [
  {
    title: "poisson2d, 316²",
    problem: { name: "poisson2d", size: 316 },
    methods: [...symmetric, ...general],
  },
  { title: "cdr3d, 46³", problem: { name: "cdr3d", size: 46 }, methods: general },
  {
    title: "cdr3d, no wind or reaction",
    problem: { name: "cdr3d", size: 46, beta: [0, 0, 0], r: 0 },
    methods: symmetric,
  },
  ...fromCollection("add20.mtx", ["bicgstab", "gmres"]),
  ...fromCollection("1138_bus.mtx", ["cg"]),
  {
    title: "random, 100,000",
    problem: { matrix: randomMatrix(100_000) },
    methods: ["cg", "bicgstab"],
  },
];
