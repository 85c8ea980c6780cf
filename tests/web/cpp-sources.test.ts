import { describe, expect, test } from "vitest";
import { CppViewer } from "../../web/model/cpp-viewer.ts";
import { highlight } from "../../web/site/cpp/highlight.ts";
import { methodSources, missingStatements } from "../../web/site/cpp/method-sources.ts";
import { cppSources } from "../../web/site/cpp/script.ts";
import { statementsIn } from "../../web/site/cpp/statements.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";

const found = (...lines) => Object.fromEntries(statementsIn(lines.join("\n")));

describe("a statement", () => {
  test("starts after its function opens, after a blank line, or after the previous call", () => {
    expect(
      found(
        "namespace krylov {",
        "template <class Scalar> class Cg : public Method<Scalar> {",
        "  template <class Other> Step iterate(Trace& trace,",
        "               int unused) override {",
        "    w = A * p;",
        '    trace.line("product");',
        "    alpha = rho / dot(p, w);",
        '    trace.line("alpha");',
        "    ++k;",
        "",
        "    // along p",
        "    x += alpha * p;",
        '    trace.line("move");',
        "  }",
        '  void end() { trace.line("end"); }',
      ),
    ).toEqual({ product: [[5, 6]], alpha: [[7, 8]], move: [[11, 13]], end: [[15, 15]] });
  });

  test("takes in the head of a block, but not the end of the block before", () => {
    expect(
      found(
        "void f() {",
        "  for (int i = 0; i < k; ++i) {",
        "    h = dot(v[i], w);",
        '    trace.set({"h", i}, h).line("dot");',
        "  }",
        "  beta = norm(w);",
        '  trace.line("norm");',
      ),
    ).toEqual({ dot: [[2, 4]], norm: [[6, 7]] });
  });

  test("may be wrapped, serve two ids, and occur twice", () => {
    expect(
      found(
        "void f() {",
        '  trace.set({"p", k}, p)',
        '      .line(first(k) ? "start"',
        '                     : "next");',
        '  trace.line("next");',
      ),
    ).toEqual({
      start: [[2, 4]],
      next: [
        [2, 4],
        [5, 5],
      ],
    });
  });

  test("is not misled by comments, strings or digit separators", () => {
    expect(
      found(
        '// A class { that calls .line("no")',
        "void f() {",
        '  /* } .line("never") */',
        `  g("} .line(", 1'000, '}', 2'000);`,
        '  trace.line("yes");',
      ),
    ).toEqual({ yes: [[3, 5]] });
  });
});

describe("a method's source", () => {
  const folder = "core/include/krylov/methods";
  const [own, near, far] = ["a/two_step", "a/near", "b/far"].map((name) => `${folder}/${name}.hpp`);
  const loop = "core/src/running/run.cpp";
  const calls = (...ids) => `void f() {\n${ids.map((id) => `t.line("${id}");\n`).join("")}}`;
  const files = new Map([
    [own, `#include "near.hpp"\n#include "two_step_description.hpp"\n${calls("own")}`],
    [near, `#include <krylov/methods/b/far.hpp>\n${calls("own", "near")}`],
    [far, `#include "krylov/methods/a/near.hpp"\n${calls("near", "far")}`],
    [`${folder}/a/two_step_description.hpp`, calls("described")],
    [`${folder}/b/unrelated.hpp`, calls("unrelated")],
    ["core/compat/krylov/methods/two_step.hpp", calls("own")],
    [loop, calls("given", "private")],
  ]);
  const method = (name, like, ...ids) => ({
    name,
    like,
    options: [],
    listing: ids.map((id) => ({ id, when: "" })),
  });

  test("is its own header, then the nearest that it includes, then the shared loop", () => {
    const methods = [method("two-step", "", "given", "", "own", "near", "far")];
    const sources = methodSources(methods, files);
    expect(sources["two-step"]).toEqual({
      file: own,
      statements: {
        given: { file: loop, ranges: [[2, 2]] },
        own: { file: own, ranges: [[4, 4]] },
        near: { file: near, ranges: [[4, 4]] },
        far: { file: far, ranges: [[4, 4]] },
      },
    });
    expect(missingStatements(methods, sources)).toEqual([]);
  });

  test("is that of the method that it is like, only if it has none of its own", () => {
    const methods = [
      method("two-step", ""),
      method("alias", "two-step"),
      method("far", "two-step"),
    ];
    expect(methodSources(methods, files)).toMatchObject({
      alias: { file: own },
      far: { file: far },
    });
  });

  test("needs no statement for a line that takes an option which only its model has", () => {
    const options = [{ name: "twice" }];
    const methods = [{ ...method("two-step", ""), options }, method("far", "two-step")];
    const missing = (when, own = []) => {
      Object.assign(methods[1], { options: own, listing: [{ id: "again", when }] });
      return missingStatements(methods, methodSources(methods, files)).length;
    };
    expect(missing("twice preconditioned")).toBe(0);
    expect([missing("twice", options), missing("!twice"), missing("preconditioned")]).toEqual([
      1, 1, 1,
    ]);
  });

  test("must exist, once", () => {
    expect(() => methodSources([method("lost", "")], files)).toThrow("lost has no lost.hpp");
    const twice = new Map([...files, [`${folder}/c/far.hpp`, ""]]);
    expect(() => methodSources([method("far", "")], twice)).toThrow("several files named far.hpp");
  });

  test.each(["described", "unrelated", "private"])("does not have the line %s", (id) => {
    const methods = [method("two-step", "", "own", id)];
    expect(missingStatements(methods, methodSources(methods, files))).toEqual([
      expect.stringContaining(`Line "${id}" of two-step`),
    ]);
  });
});

test("a line of a listing that has no statement fails the build", async () => {
  const registry = (await loadCompiledCore()).registry();
  expect(() => cppSources(registry)).not.toThrow();
  registry.methods
    .find(({ name }) => name === "minres")
    .listing.push({ id: "brand-new", when: "" });
  expect(() => cppSources(registry)).toThrow('Line "brand-new" of minres has no');
});

test("colouring keeps every character, and carries a comment over its lines", () => {
  expect(highlight('/* a < b\n && "c\'s" */\n\nreturn 1;\n')).toEqual([
    [["/* a < b", "comment"]],
    [[' && "c\'s" */', "comment"]],
    [],
    [["return", "keyword"], [" "], ["1", "literal"], [";"]],
  ]);
});

test("a failed load is tried again only on request", async () => {
  let calls = 0;
  const sources = { files: { "m.hpp": [] }, methods: { m: { file: "m.hpp", statements: {} } } };
  const viewer = new CppViewer(
    async () => (++calls === 1 ? Promise.reject(new Error()) : sources),
    () => {},
  );
  const page = () => viewer.pageFor("m", [], { line: "given" });
  page();
  await expect.poll(() => viewer.status).toBe("failed");
  expect([page(), calls]).toEqual([undefined, 1]);
  viewer.retry();
  await expect.poll(page).toMatchObject({ file: "m.hpp" });
});
