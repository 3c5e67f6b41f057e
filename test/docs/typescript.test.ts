import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { entriesOf, PACKAGES, ROOT } from "../../scripts/workspace.ts";
import { examplesOf, expectToRun, SOURCES } from "./examples.ts";
import { PAGES } from "./markdown.ts";
import { agrees } from "./stated-values.ts";

/** The exported functions and classes that need no example, by the reason. */
const WITHOUT_EXAMPLE = {
  "they cut and order the rings of cells, for tessellate and treemap": [
    "clipRings",
    "clipRingsToBox",
    "encloses",
    "labelRings",
    "piecesThenHoles",
    "polygonDomain",
    "ringsArea",
  ],
  "they are steps of `generate`, which a user asks for by an option": [
    "batchesOf",
    "beforeStretch",
    "countBelowGap",
    "EdgeDiagram",
    "interleave",
    "lengthenEdges",
    "rankOrder",
    "resolvesCells",
    "stretchCells",
  ],
  "they do what `Diagram` and `tessellate` do, in a smaller bundle": [
    "loadDiagram",
    "tessellateDomain",
  ],
  "`readOutline` calls it, with the files that belong together": ["readShapefile"],
};

const inPages = examplesOf(PAGES);
const examples = [...inPages, ...examplesOf(SOURCES)];
const entries = PACKAGES.flatMap(entriesOf).map(({ id, stem }) =>
  join(ROOT, "packages", id, "src", `${stem}.ts`),
);

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT, {
  noUnusedLocals: false,
  configFilePath: join(ROOT, "tsconfig.json"),
});
const program = ts.createProgram([...examples.map(({ file }) => file), ...entries], options);

test("every example is well typed", () => {
  const errors = examples.flatMap(({ place, file }) => {
    const source = program.getSourceFile(file);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ messageText }) => `${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  });
  expect(examples).not.toHaveLength(0);
  expect(errors).toEqual([]);
});

test("every exported function and class has an example that uses it, or is listed as low-level", () => {
  const checker = program.getTypeChecker();
  const exported = entries
    .flatMap((file) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
    )
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .filter(({ flags }) => flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class));
  const tag = (symbol, kind) =>
    ts.displayPartsToString(symbol.getJsDocTags().find(({ name }) => name === kind)?.text);
  const namesOf = (symbols) => [...new Set(symbols.map(({ name }) => name))].sort();
  const hasExample = (symbol) =>
    new RegExp(`^\`\`\`ts\n.*";\n\n.*\\b${symbol.name}\\b`, "s").test(tag(symbol, "example"));

  const excepted = Object.values(WITHOUT_EXAMPLE).flat().sort();
  expect(namesOf(exported.filter((symbol) => !hasExample(symbol)))).toEqual(excepted);
  expect(namesOf(exported.filter((symbol) => tag(symbol, "group") === "Low-level"))).toEqual(
    excepted,
  );
});

test("a stated value must be the printed one, to its last digit", () => {
  expect(
    agrees("true [3.14, 2] { unit: km }", [true, Float64Array.of(Math.PI, 2), { unit: "km" }]),
  ).toBe(true);
  for (const wrong of ["3.15", "3.141", "3", "3.14 0", "", "pi"]) {
    expect(agrees(wrong, [Math.PI]), wrong).toBe(false);
  }
});

// The sweep runs the examples of the doc comments.
test.for(inPages.map((example) => [example.place, example]))("%s runs", ([, example]) =>
  expectToRun(example),
);
