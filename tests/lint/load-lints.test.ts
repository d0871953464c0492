import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findLintFiles, readLintSource } from "../../src/lint/lint-sources.js";
import { loadLints, mergeLints } from "../../src/lint/load-lints.js";
import { parseLint } from "../../src/lint/parse-lint.js";
import { storedLint, storedLintsFile } from "../../src/lint/stored-lints.js";
import { toolRoot } from "../../src/tool-root.js";
import { UserError } from "../../src/user-error.js";
import { longForm } from "../harness/support/long-form.js";
import { tempFolder } from "../support/temp-folder.js";

const GOOD = longForm("gone");
const SECOND_QUERY = `${GOOD}  query: |
    { PackageDiff { baseline { entry_point {
      specifier @filter(op: "=", value: ["$from"])
      key @output
    } } } }
  arguments:
    from: { inherit: specifier }
`;

const parse = (text) => parseLint({ id: "gone", file: "/gone.yaml", shownAs: "lints/gone.yaml", text });

function mistakeIn(text) {
  try {
    parse(text);
  } catch (error) {
    expect(error).toBeInstanceOf(UserError);
    const { line = 1, column = 1 } = error.place;
    return { said: `${error.message}\n${error.help}`, pointsAt: text.split("\n")[line - 1].slice(column - 1) };
  }
  throw new Error("the lint loaded");
}

describe("a mistake is reported at its place in the file", () => {
  test.each([
    ["an unknown key", GOOD, "level:", "levle:", "levle", /unknown key "levle"\ndid you mean "level"/],
    ["an unknown witness key", GOOD, "hint_template", "hint_templat", "hint_templat", /"witness.hint_templat"/],
    ["a missing key", GOOD, /^title.*\n/m, "", "id:", /the key "title" is missing/],
    ["a wrong level", GOOD, "level: deny", "level: denied", "denied", /"level" cannot be "denied"/],
    ["an id unlike the file's name", GOOD, "id: gone", "id: lost", "lost", /not the file's name/],
    ["a bad group", GOOD, "level:", "groups: [ok, Not-Ok]\nlevel:", "Not-Ok", /snake_case/],
    ["a later format", GOOD, "level:", "format_version: 2\nlevel:", "2", /upgrade/],
    ["an unquoted template", GOOD, /error_template.*/, "error_template: {{path}}", "{{path}}", /in quotes/],
    ["a tab", GOOD, "  zero: 0", "\tzero: 0", "\tzero", /indent with spaces/],
    ["a repeated key", GOOD, "level: deny", "level: deny\nlevel: warn", "level: warn", /remove one/],
    ["an unknown field", GOOD, "counterpart @", "counterprat @", "counterprat", /did you mean "counterpart"/],
    ["an unused argument", GOOD, "  zero: 0", "  zero: 0\n  one: 1", "one: 1", /"one" is never used/],
    ["a missing argument", GOOD, "arguments:\n  zero: 0\n", "", '"$zero', /no argument .* \$zero/],
    ["an argument of the wrong type", GOOD, "zero: 0", "zero: none", "zero: none", /must have type Int/],
    ["a missing span", GOOD, "end_line @output", "", "query:", /does not output "span_end_line"\nput @finding/],
    ["a missing specifier", GOOD, "specifier @output", "", "query:", /does not output "specifier"/],
    ["a variable in the message", GOOD, "`{{path}}`", "`{{paht}}`", "paht", /"paht".*\ndid you mean "path"/],
    ["a variable in the witness", GOOD, "access path", "access paht", "paht", /"paht", which no query outputs/],
    ["an unknown helper", GOOD, "quote specifier", "qoute specifier", "qoute", /did you mean "quote"/],
    ["a witness with no use", GOOD, "    // use\n", "", "template: |", /no line "\/\/ use"/],
    ["an output of both queries", SECOND_QUERY, "key @output", 'key @output(name: "path")', "@output", /both queries/],
    ["an inherited name", SECOND_QUERY, "inherit: specifier", "inherit: specifer", "specifer", /"specifier"\?/],
    ["an inherited type", SECOND_QUERY, "inherit: specifier", "inherit: span_end_line", "span_end", /has type String/],
    ["an unused inherited argument", SECOND_QUERY, /$/, "    to: { inherit: path }\n", "to:", /never used/],
    ["the second query in the message", SECOND_QUERY, "`{{path}}`", "`{{key}}`", "key", /does not output/],
  ])("%s", (_name, base, from, to, place, message) => {
    const { said, pointsAt } = mistakeIn(base.replace(from, to));
    expect(said).toMatch(/^lints\/gone\.yaml:\d+:\d+: /);
    expect(said).toMatch(message);
    expect(pointsAt.slice(0, place.length)).toBe(place);
  });
});

test.each([
  ["an empty file", "", /holds no lint/],
  ["a list", "- a\n", /holds no lint/],
  ["a merge conflict", `<<<<<<< ours\n${GOOD}=======\n>>>>>>> theirs\n`, /merge conflict/],
  ["an unclosed block", GOOD.replace("void pkg", "{{#if path}}void pkg"), /template does not parse/],
  ["an alias inside its own anchor", GOOD.replace("zero: 0", "zero: &z [*z]"), /nested more than|aliases expand/],
  ["a thousand aliases", `a: &a [1]\nb: [${"*a,".repeat(1000)}]\n`, /aliases expand more than 100/],
  ["deep nesting", `a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, /nested more than|not valid YAML/],
  ["a huge file", `# ${"x".repeat(1_000_000)}`, /more than 1000000 characters/],
  ["a tag that would run code", GOOD.replace("zero: 0", "zero: !!js/function f"), /not valid YAML/],
])("%s is refused", (_name, text, message) => {
  expect(mistakeIn(text).said).toMatch(message);
});

test("the witness sees the outputs of both queries", () => {
  const { witness } = parse(SECOND_QUERY.replace("{{path}}(...)", "{{key}} {{path}}"));
  expect(witness.arguments).toEqual({ from: { inherit: "specifier" } });
  expect(witness.preparedQuery.outputs.map(({ name }) => name)).toEqual(["key"]);
});

test.each([
  ["a byte-order mark", "gone.yaml", `\ufeff${GOOD}`],
  ["CRLF", "gone.yaml", GOOD.replaceAll("\n", "\r\n")],
  ["UTF-16", "gone.yaml", Buffer.from(`\ufeff${GOOD}`, "utf16le")],
  ["no last newline", "gone.yaml", GOOD.trimEnd()],
  [".yml", "gone.yml", GOOD],
])("a file with %s gives the same lint", async (_name, file, content) => {
  const folder = tempFolder({ [file]: content, ".gone.yaml.swp": "x", "README.md": "x" });
  expect(await loadLints(folder)).toEqual([{ ...parse(GOOD), file: join(folder, file) }]);
});

test.each(["latin1", "utf16le"])("a file in %s, with no mark, is refused", async (encoding) => {
  const folder = tempFolder({ "gone.yaml": Buffer.from(`${GOOD}# café\n`, encoding) });
  await expect(loadLints(folder)).rejects.toThrow(/gone.yaml:\d+: the file is not UTF-8/);
});

test("two lints with one id are an error, and one file twice is not", async () => {
  await expect(loadLints(tempFolder({ "gone.yaml": GOOD, "gone.yml": GOOD }))).rejects.toThrow(
    /"gone" is also that of/,
  );
  const lints = await loadLints(tempFolder({ "gone.yaml": GOOD }));
  expect(mergeLints(lints, lints)).toEqual(lints);
  expect(() => mergeLints(lints, [parse(GOOD)])).toThrow(/"gone" is also that of/);
});

test("a folder that is missing or holds no lints is an error", async () => {
  await expect(loadLints(join(tempFolder({}), "nowhere"))).rejects.toThrow(/no such folder/);
  await expect(loadLints(tempFolder({}))).rejects.toThrow(/holds no lints/);
});

test("the build stores each built-in lint as it parses, and an edit bypasses the store", () => {
  const sources = findLintFiles(join(toolRoot(), "lints")).map(readLintSource);
  expect(Object.keys(JSON.parse(readFileSync(storedLintsFile(), "utf8")))).toEqual(sources.map(({ id }) => id));
  for (const source of sources) {
    expect(storedLint(source)).toEqual(parseLint(source));
    expect(storedLint({ ...source, text: `${source.text}# edited\n` })).toBeUndefined();
  }
});
