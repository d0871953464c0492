import { expect, test } from "vitest";
import { renameLint } from "../../src/harness/scaffold/rename-lint.js";
import { scaffold } from "../../src/harness/scaffold/scaffold.js";
import { lintFile } from "../support/lint-file.js";
import { approvedPack, functions, lintText, pairFiles, samplePack } from "./support/sample-pack.js";

const OLD = `// must-fire: gone -- it goes without notice.
/** Documented. */
export function lost(): void {}

// must-not-fire: gone
/** @deprecated */
export function announced(): void {}
${functions("other", "kept")}`;
const PACK = { "lints/gone.yaml": lintText(), ...pairFiles("gone", OLD, functions("kept")) };

test.each([
  ["fires where it must not", /^ *deprecated @.*\n|^ *excused: .*\n/gm, "", /old\/index.ts:5: gone must not fire here/],
  [
    "misses where it must fire",
    "excused: false",
    "excused: true",
    /old\/index.ts:1: gone must fire here, and does not/,
  ],
  ["has a weak witness", "void pkg{{access path}}", "void pkg", /must fire here[\s\S]*one that was refuted/],
])("a lint that %s cannot be approved", async (_name, from, to, message) => {
  const sample = await approvedPack(PACK);
  sample.edit("lints/gone.yaml", from, to);
  const before = sample.files();
  // The second run is answered from the cache.
  for (const options of [{ update: true }, {}]) {
    const { passed, text } = await sample.test(options);
    expect([passed, text]).toEqual([false, expect.stringMatching(message)]);
  }
  await sample.cli(["review", "gone", "--pair", "gone", "--accept"]);
  expect(sample.files()).toEqual(before);
});

test("a comment holds against a snapshot that agrees with the lint", async () => {
  const sample = await approvedPack(PACK);
  sample.edit("test-crates/gone/old/index.ts", "export function other", "// must-not-fire: gone\n$&");
  const { passed, text } = await sample.test({ ci: true });
  expect([passed, text]).toEqual([false, expect.stringContaining("old/index.ts:9: function `other` is no longer")]);
});

test("a comment covers its whole declaration, on either side, and one inside goes first", async () => {
  const lint = lintFile({
    query: `baseline { compared { ... on Member @finding {
      canonical @tag
      counterpart @underline { canonical @filter(op: "!=", value: ["%canonical"]) }
    } } }`,
  });
  const side = (value, inner) => `// must-not-fire: gone\nexport interface A {\n  a: 1;\n${inner}  b: ${value};\n}\n`;
  const inner = "  // must-fire: gone\n";
  await approvedPack({ "lints/gone.yaml": lint, ...pairFiles("gone", side(1, inner), side(2, inner)) });
  const sample = samplePack({ "lints/gone.yaml": lint, ...pairFiles("gone", side(1, ""), side(2, inner)) });
  expect((await sample.test()).text.match(/\w+\/index.ts:\d+: gone must.*/g)).toEqual([
    "old/index.ts:1: gone must not fire here, and does",
  ]);
});

test.each([
  ["// must-fire: gnoe\nexport const a = 1;", /index.ts:1: there is no lint "gnoe".*\n.*did you mean "gone"/],
  ["// must-fire: gone because\nexport const a = 1;", /no lint "gone because"/],
  ["// must-not-fire:\nexport const a = 1;", /index.ts:1: the comment names no lint/],
  ["export const a = 1;\n// must-not-fire: gone\n", /index.ts:2: the comment stands above no declaration/],
  ["export const a = 1; // must-not-fire: gone\nexport const b = 1;", /index.ts:1: .*\n.*a line of its own/],
])("%j is an error", async (source, message) => {
  const sample = samplePack({ ...PACK, ...pairFiles("other", source, functions("a")) });
  const { passed, text } = await sample.test({ update: true });
  expect([passed, text]).toEqual([false, expect.stringMatching(message)]);
});

test("the scaffold starts with comments, and a copy and a rename carry them along", async () => {
  const sample = await approvedPack({
    ...PACK,
    ...pairFiles("other", `// must-not-fire: gone\n${functions("a")}`, functions("a")),
  });
  renameLint(sample.pack, "gone", "lost");
  expect(sample.read("test-crates/other/old/index.ts")).toContain("// must-not-fire: lost\n");
  expect((await sample.test()).passed).toBe(true);
  scaffold(sample.pack, "copy", "lost");
  expect(sample.read("test-crates/copy/old/index.ts")).toBe(OLD.replaceAll(": gone", ": copy"));
  scaffold(sample.pack, "blank");
  expect(sample.read("test-crates/blank/old/index.ts")).toMatch(/must-fire: blank[\s\S]*must-not-fire: blank/);
});
