import { describe, expect, test } from "vitest";
import { parseLint } from "../../src/lint/parse-lint.js";
import { UserError } from "../../src/user-error.js";
import { longForm } from "../harness/support/long-form.js";
import { approvedPack, functions, pairFiles, samplePack } from "../harness/support/sample-pack.js";
import { comparePackages, versions } from "../support/compare-packages.js";
import { lintFile } from "../support/lint-file.js";

const { findings } = comparePackages();
const parse = (text) => parseLint({ id: "gone", file: "/gone.yaml", shownAs: "lints/gone.yaml", text });
const found = (text, source) => findings(versions(source), { lints: [parse(text)] });

const MISSING = 'counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])';
const gone = (type, more = "") => `baseline { compared { ... on ${type} @finding {\n  ${MISSING}\n  ${more}\n} } }`;
const ONE = lintFile({ query: gone("Function", 'name @filter(op: "not_one_of", value: ["a", "b"])') });
const TWO = lintFile({
  query: [gone("Function", 'name @filter(op: "!=", value: ["$spared"])'), gone("Enum", "union: member_union @output")],
  arguments: { spared: "a" },
  error_template: "{{path}} is gone{{#if union}} with its members{{/if}}",
});
const SOURCE = `export declare function kept(): void;
«export declare function a(): void;
export declare function lost(): void;
export declare enum Color { Red }¦»`;

test("the short form finds what the long form does", async () => {
  const witness = {
    hint_template: "{{path}}(...)",
    template: "import * as pkg from {{quote specifier}};\n// use\nvoid pkg{{access path}};\n",
  };
  const short = lintFile({
    query: gone("Function"),
    error_template: "function `{{path}}` is no longer exported",
    witness,
  });
  const expected = await found(longForm("gone"), SOURCE);
  expect(expected).toHaveLength(2);
  expect(await found(short, SOURCE)).toEqual(expected);
});

test("a flat list is the operand of one_of", async () => {
  expect(await found(ONE, SOURCE)).toMatchObject([{ path: "lost" }]);
});

test("each of several queries gives findings, and lacks what only another outputs", async () => {
  const messages = (await found(TWO, SOURCE)).map(({ message }) => message);
  expect(messages).toEqual(["Color is gone with its members", "lost is gone"]);
});

test.each([
  ["counterpart { CHANGED }", { side: "baseline", column: 27 }],
  ["counterpart @underline { CHANGED }", { side: "current", column: 27 }],
  ["counterpart { CHANGED type_span @underline }", { side: "current", column: 34 }],
])("%s underlines %j", async (edge, location) => {
  const inner = edge.replace("CHANGED", 'canonical @filter(op: "!=", value: ["%canonical"])');
  const query = `baseline { compared @finding { ... on Parameter { canonical @tag ${inner} } } }`;
  const text = lintFile({ query, error_template: "{{name}} of {{owner}}" });
  expect(await found(text, "export declare function f(value: «1¦2»): void;")).toMatchObject([
    { entry: "pkg", path: "f(value)", message: "value of f", location },
  ]);
});

describe("a mistake is reported at its place in the file", () => {
  test.each([
    ["no mark", ONE, " @finding", "", "query:", /no @finding/],
    ["a misspelt mark", ONE, "@finding", "@findng", "@findng", /did you mean "finding"/],
    ["two marks", ONE, "compared", "compared @finding ", "@finding {", /@finding twice/],
    ["a mark on a property", ONE, "name @", "name @underline @", "@underline", /"name" is a property/],
    ["a mark in a fold", ONE, "counterpart @", "counterpart @underline @", "@underline", /under @fold/],
    ["an underline alone", ONE, "@finding", "@underline", "@underline", /needs a @finding/],
    ["the path of another vertex", ONE, "name @", "parent { path @output } name @", "@output", /comes from @finding/],
    ["a literal of another type", ONE, "[0]", '["zero"]', '"zero"', /needs Int!, but is given "zero"/],
    ["a literal without its list", ONE, "[0]", "0", "0)", /write value: \[0\]/],
    ["a bare word", ONE, '"a"', "alpha", "alpha", /write "alpha" for a string/],
    ["a bad pattern", ONE, /"not_one_of".*"b"/, '"regex", value: ["(a"', '"(a"', /not a valid regular expression/],
    ["a property that the finding lacks", ONE, "{{path}}", "{{nmae}}", "nmae", /did you mean "name"/],
    ["a field of the second query", TWO, "member_union", "member_onion", "member_onion", /"member_union"/],
    ["an output of one query", TWO, /\{\{#if.*if\}\}/, "{{union}}", "union}}", /query 1 does not output/],
    ["an argument of no query", TWO, "  spared: a", "  spared: a\n  other: 1", "other: 1", /never used/],
    ["a name in the use", ONE, "none: no compiler shows it", 'hint_template: a\n  use: "{{ues}}"', "ues", /"use"\?/],
    ["a witness without code", ONE, "none: no compiler shows it", "hint_template: a", "witness:", /neither/],
    ["a use beside a template", longForm("gone"), "  template:", "  use: a\n  template:", "use: a", /both/],
    ["an empty list", lintFile({ query: [] }), "", "", "[]", /at least one query/],
    ["a comparison in one version", ONE, "level:", "about: version\nlevel:", "baseline", /cannot follow "baseline"/],
    ["a witness for one version", longForm("gone"), "level:", "about: version\nlevel:", "witness:", /cannot have a/],
  ])("%s", (_name, base, from, to, place, message) => {
    const text = base.replace(from, to);
    const error = captured(() => parse(text));
    expect(error).toBeInstanceOf(UserError);
    expect(`${error.message}\n${error.help}`).toMatch(message);
    const { line, column } = error.place;
    expect(text.split("\n")[line - 1].slice(column - 1, column - 1 + place.length)).toBe(place);
  });
});

function captured(step) {
  try {
    return step();
  } catch (error) {
    return error;
  }
}

const lineOf = (text, part) => text.split("\n").findLastIndex((line) => line.includes(part)) + 1;

test("--mutate names an unneeded query, and an unneeded filter with its literal", async () => {
  const pair = pairFiles("gone", functions("a", "kept", "lost"), functions("kept"));
  const sample = await approvedPack({ "lints/gone.yaml": TWO, ...pair });
  const { exitCode, stdout } = await sample.cli(["test", "--mutate"]);
  expect(stdout.match(/lints\/gone.yaml:.*/g).map((line) => line.replace(/:\d+: /, " "))).toEqual([
    `lints/gone.yaml:${lineOf(TWO, "- |")} no pair needs this query`,
    `lints/gone.yaml:${lineOf(TWO, MISSING)} no pair needs the filter \`count(counterpart) = 0\``,
  ]);
  expect(exitCode).toBe(1);
});

test("each query has its trace, with the lines of the file", async () => {
  const pair = pairFiles("gone", functions("a", "b"), "export function b(added?: 1): void {}");
  const sample = samplePack({ "lints/gone.yaml": TWO, ...pair });
  const { stdout } = await sample.cli(["query", "--lint", "gone", "--pair", "gone", "--trace"]);
  for (const text of [stdout, (await sample.test()).text]) {
    const culprits = Array.from(text.matchAll(/^ *(\d+) .*<- no row/gm), ([, line]) => Number(line));
    expect(culprits).toEqual([lineOf(TWO, "on Function") + 1, lineOf(TWO, "on Enum")]);
  }
});
