import { join } from "node:path";
import { execaNode } from "execa";
import { expect, test } from "vitest";
import { tscBinary } from "../../src/compiler/tsc-binary.js";
import { check } from "../../src/index.js";
import { parseLint } from "../../src/lint/parse-lint.js";
import { approvedPack, pairFiles } from "../harness/support/sample-pack.js";
import { comparePackages, versions } from "../support/compare-packages.js";
import { lintFile } from "../support/lint-file.js";
import { reportErrors } from "../support/schemas.js";
import { under } from "../support/temp-folder.js";

const { findings } = comparePackages();
const MISSING = 'counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])';

/** The package's declarations import neither, so only the witness leads to them. */
const DEPENDENCIES = {
  "node_modules/react/package.json": { name: "react", version: "1.0.0", types: "index.d.ts" },
  "node_modules/react/index.d.ts": "export declare function createElement(...all: unknown[]): object;",
  "node_modules/react/jsx-runtime.d.ts": "export namespace JSX { interface Element {} interface IntrinsicElements {} }",
  "node_modules/dom/package.json": { name: "dom", version: "1.0.0", types: "index.d.ts" },
  "node_modules/dom/index.d.ts": "export declare function render(element: object): void;",
};

test.each([
  ["JSX", "// @jsx: react-jsx\n", "<pkg.Button {{name}}={ {{sample}} } />", "tsx"],
  ["plain", "", "pkg.Button({ {{name}}: {{sample}} })", "mts"],
])("a %s witness that imports a dependency reproduces under plain tsc", async (_name, options, use, extension) => {
  const button = (props) => `export declare function Button(props: { label?: string; ${props} }): object;`;
  const template = `${options}import { render } from "dom";\nimport * as pkg from "pkg";\n// use\nrender(${use});\n`;
  // The harness has tsc confirm each witness.
  const sample = await approvedPack({
    "lints/gone.yaml": lintFile({
      query: `baseline { compared { ... on Member @finding { ${MISSING} } } }`,
      witness: { hint_template: "{{name}}", template },
    }),
    ...pairFiles("gone", button("size?: number"), button(""), "index.d.ts"),
    ...under("test-crates/gone/old", DEPENDENCIES),
    ...under("test-crates/gone/new", DEPENDENCIES),
  });
  expect(sample.read(`witnesses/gone/gone.button-props-size.${extension}`)).toContain("render(");

  const sides = { baseline: "test-crates/gone/old", current: "test-crates/gone/new" };
  const report = await check({ cwd: sample.root, ...sides, packs: ["."], allow: ["members"], witnessDirectory: "out" });
  expect(reportErrors(JSON.parse(JSON.stringify(report)))).toEqual([]);
  expect(report.packages[0].findings).toMatchObject([
    { witness: { status: "proven", fileName: `witness.${extension}` } },
  ]);
  const tsc = (side) =>
    execaNode(tscBinary(), ["-p", join(sample.root, "out/pkg", side, "1-gone")], {
      reject: false,
      ipc: false,
      nodeOptions: [],
    });
  expect(await tsc("baseline")).toMatchObject({ stdout: "", exitCode: 0 });
  expect((await tsc("current")).stdout).toContain("'size' does not exist");
});

const callingWith = (literal) =>
  parseLint({
    id: "gone",
    file: "/gone.yaml",
    shownAs: "gone.yaml",
    text: lintFile({
      query: 'baseline { surface { ... on Parameter @finding { name @filter(op: "=", value: ["event"]) } } }',
      witness: { hint_template: "{{path}}", template: `// use\n{{fill call_with (quote "${literal}")}}` },
    }),
  });

test.each([
  [
    "overloads",
    'on(event: "open", listener: () => void): this; «on(event: "close", listener: (code: 1) => void): this;¦»',
  ],
  ["a union", 'on(event: "open" «| "close"¦», listener: (detail: «1¦2») => void): this;'],
  ["a map", "on<K extends keyof Events>(event: K, listener: (...args: Events[K]) => void): this;"],
  ["a map of listeners", "on<K extends keyof Listeners>(event: K, listener: Listeners[K]): this;"],
  ["a map of arguments", "emit<K extends keyof Events>(event: K, ...args: Events[K]): boolean;"],
])("a call with one literal proves its loss from %s, and no other's", async (_name, members) => {
  const pair = versions(`interface Events { open: [at: «1¦2»]; «close: [code: number, why: string]¦» }
    interface Listeners { open: (at: «1¦2») => void; «close: (code: number) => boolean¦» }
    export declare class Socket { ${members} }
    export {};`);
  const proven = async (literal) =>
    (await findings(pair, { lints: [callingWith(literal)] })).map(({ witness }) => witness.status);
  expect(new Set(await proven("close"))).toEqual(new Set(["proven"]));
  expect(await proven("open")).toEqual([]);
});
