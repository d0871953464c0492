import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();

const NAMES = [
  'a"b',
  "a'b",
  "a\nb",
  "a\\",
  "‹›",
  "‹pkg#0›",
  "‹…›",
  "*/",
  `\`\${a}\``,
  "{{a}}",
  "$&",
  "\n// use\n",
  "\u2028",
];
const each = (write) => NAMES.map((name, index) => write(JSON.stringify(name), index)).join("\n");

/** A name that leaked out of its quotes would make the witness fail against the baseline, or pass against both. */
const PLACES = {
  "an export's name": `export declare const kept: 1;
    «${each((name, at) => `declare function f${at}(): void; export { f${at} as ${name} };`)}¦»`,
  "a removed member's name": `export declare const value: { kept: 1; «${each((name) => `${name}: 1;`)}¦» };`,
  "the name of an option": `export declare function use(options: { ${each((name) => `${name}?: «1 | 2¦1»;`)} }): void;`,
  "a required neighbour's name": each(
    (name, at) => `export declare function use${at}(options: { ${name}: 1; id: «1 | 2¦1» }): void;`,
  ),
  "an enum member's name": `export declare enum Enum { Kept = 0, «${each((name, at) => `${name} = ${at + 1},`)}¦» }`,
  "a literal type": each((name, at) => `export declare function use${at}(a: «${name} | ¦»1): void;`),
  "a template type": each(
    (name, at) =>
      `export declare function use${at}(a: «\`${name.slice(1, -1).replace(/[`$]/g, "\\$&")}\${number}\` | ¦»1): void;`,
  ),
};

test.for(Object.entries(PLACES))("any text stays text as %s", async ([, text]) => {
  const found = await findings(versions(text));

  expect(found.filter(({ witness }) => witness.status !== "proven")).toEqual([]);
  expect(found).toHaveLength(NAMES.length);
  for (const { witness } of found) {
    expect(witness.code).not.toMatch(/[‹›]/);
    expect(witness.code.match(/^ *\/\/ use$/gm)).toHaveLength(1);
  }
});

test("a package's names do not collide with those that a witness declares", async () => {
  const pair = versions(`interface pkg { received: 1 } interface Used { pkg: pkg }
    export declare function use(pkg: «Used | ¦»1, received: «pkg | ¦»1, require: «2 | ¦»1): void; export {};`);

  expect((await findings(pair)).map(({ witness }) => witness.status)).toEqual(["proven", "proven", "proven"]);
});

test.for(["arguments", "eval", "package", "await"])("a parameter may be called `%s` in a declaration", async (name) => {
  const pair = versions(`export declare function runner(): ((${name}: string[]) => void)«¦ | null»;`);

  expect((await findings(pair)).map(summary)).toEqual(["return_type_widened runner(): proven"]);
});

test.for([
  ["a CommonJS package", { type: "commonjs" }, "index.d.ts"],
  ["the CommonJS of a module", { type: "module", exports: { require: { types: "./index.d.cts" } } }, "index.d.cts"],
])("a type that is exported beside `export =` is named in %s", async ([, fields, file]) => {
  const text = `interface Options { retries: «string | number¦number» }
    declare function create(options: Options): void;
    // @ts-ignore
    export = create;
    export type { Options };`;
  const manifest = { name: "pkg", version: "1.0.0", ...fields };

  expect((await findings(versions({ "package.json": manifest, [file]: text }))).map(summary)).toEqual([
    "member_type_narrowed Options.retries: proven",
  ]);
});
