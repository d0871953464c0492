import { describe, expect, test } from "vitest";
import { formatReport } from "../../src/report/format-report.js";
import { markdownText } from "../../src/report/markdown-text.js";
import { reportErrors, sarifErrors } from "../support/schemas.js";

const LINE = "export declare function findUser(id: string): User;";

function finding({ excerpt, ...changes } = {}) {
  const span = { file: "dist/index.d.ts", line: 12, column: 34, endLine: 12, endColumn: 44 };
  return {
    lint: "narrowed",
    level: "deny",
    requiredUpdate: "major",
    covered: false,
    entry: "pkg",
    conditions: ["import"],
    path: "findUser",
    message: "parameter `id` of `findUser` no longer accepts `number`",
    location: { side: "current", ...span },
    alsoAt: [],
    witness: {
      status: "proven",
      hint: "declare const id: string | number;\nfindUser(id);",
      fileName: "witness.mts",
      code: 'import * as pkg from "pkg";\n// use\npkg.findUser(1);\n',
      compilerOptions: { module: "nodenext" },
      diagnostics: [{ code: 2345, message: "Not assignable." }],
    },
    excerpt: { ...span, lines: [LINE], cutColumns: 0, inWorkTree: true, ...excerpt },
    ...changes,
  };
}

function reportOf(findings, changes = {}) {
  const one = {
    name: "pkg",
    manifest: { file: "package.json", versionLine: 3 },
    baseline: "pkg@2.3.0",
    current: ".",
    baselineVersion: "2.3.0",
    currentVersion: "2.4.0",
    declaredUpdate: "minor",
    declaredBy: "manifest",
    requiredUpdate: "major",
    minimumVersion: "3.0.0",
    passed: false,
    findings,
    accepted: [],
    unresolvedImports: [],
    notes: [],
    ...changes,
  };
  const lints = {
    narrowed: { title: "narrowed", description: "Takes {less}.", reference: "https://www.semver-ts.org/" },
  };
  const report = {
    schemaVersion: 1,
    toolVersion: "1.0.0",
    passed: false,
    packages: [one],
    errors: [],
    warnings: [],
    lints,
  };
  expect(reportErrors(report)).toEqual([]);
  return report;
}

const many = (length, changes) => Array.from({ length }, (_, index) => finding({ path: `f${index}`, ...changes }));
const removed = () =>
  finding({ location: { ...finding().location, side: "baseline" }, excerpt: { inWorkTree: false } });

test.each(["text", "markdown", "github"])("%s gives an error once for all the packages that it stopped", (format) => {
  const errors = ["a", "b", "c"].map((name) => ({
    package: name,
    message: name === "b" ? "lost" : "stale",
    help: null,
  }));
  const lines = formatReport({ ...reportOf([]), errors }, format).split("\n");

  expect(lines.filter((line) => /stale|lost/.test(line))).toEqual([
    expect.stringMatching(/a, c\W+stale/),
    expect.stringMatching(/b\W+lost/),
  ]);
});

test("an error that each package has in a file of its own stands once, and one that is alone keeps its folder", () => {
  const errors = ["a", "b", "c"].map((name) => ({
    package: name,
    message: `packages/${name}/tsconfig.json: ${name === "b" ? "lost" : "stale"}`,
    help: null,
  }));
  const lines = formatReport({ ...reportOf([]), errors }, "text").split("\n");

  expect(lines.filter((line) => /stale|lost/.test(line))).toEqual([
    "error: a, c: tsconfig.json: stale",
    "error: b: packages/b/tsconfig.json: lost",
  ]);
});

describe("text", () => {
  test("reads like a compiler's error, and ends with the version that is enough", () => {
    expect(formatReport(reportOf([finding()]), "text").split("\n")).toEqual([
      "error[narrowed]: parameter `id` of `findUser` no longer accepts `number`",
      "  --> dist/index.d.ts:12:34 (current)",
      "   |",
      "12 | export declare function findUser(id: string): User;",
      "   |                                  ^^^^^^^^^^",
      "   = proven: this compiles against 2.3.0 and fails against 2.4.0 (TS2345)",
      "       declare const id: string | number;",
      "       findUser(id);",
      '   = to accept: { "lint": "narrowed", "path": "findUser", "reason": "" }',
      "",
      "failed (1 error): pkg 2.3.0 -> 2.4.0: the version declares a minor update, but a major one is needed",
      "  the smallest version that is enough is 3.0.0",
      "",
    ]);
  });

  test.each([
    ["a tab", "\tab: 1", 2, 4, "    ^^"],
    ["wide characters", "名前: 型;", 5, 6, "      ^^"],
    ["an emoji", '"😀": ab', 7, 9, "      ^^"],
    ["a combining accent", "e\u0301: ab", 5, 7, "   ^^"],
  ])("puts the carets under the span after %s", (_, line, column, endColumn, carets) => {
    const text = formatReport(reportOf([finding({ excerpt: { lines: [line], column, endColumn } })]), "text");
    expect(text.split("\n")[4]).toBe(`   | ${carets}`);
  });

  test("gives a digest of hundreds, unless asked for all", () => {
    const report = reportOf([...many(300, { level: "warn" }), finding()]);
    const digest = formatReport(report, "text");
    expect(digest.match(/^\w+\[/gm)).toEqual(["error[", "warning["]);
    expect(digest).toContain("and 299 more like it: `f1`, `f2`");
    expect(formatReport(report, "text", { verbose: true }).match(/pkg\.findUser\(1\)/g)).toHaveLength(301);
  });

  test("leads with what is denied, in full however many warnings there are", () => {
    const denied = [finding({ covered: true }), ...many(2)];
    const text = formatReport(reportOf([...many(60, { level: "warn" }), ...denied]), "text");
    expect(text.match(/^\w+\[/gm)).toEqual(["error[", "error[", "note[", "warning["]);
    expect(text.match(/= proven/g)).toHaveLength(3);
  });

  test("sums up more than three warnings, and keeps the inconclusive ones apart", () => {
    const witness = { ...finding().witness, status: "inconclusive", reason: "it fails", baselineDiagnostics: [] };
    const few = many(3, { level: "warn", message: "grew" });
    expect(formatReport(reportOf(few), "text").match(/= proven/g)).toHaveLength(3);
    const text = formatReport(reportOf([...few, finding({ level: "warn", message: "a\x1b[2J", witness })]), "text");
    expect(text.split("\n").slice(0, 5)).toEqual([
      "4 warnings, in short; --verbose or --format json shows them all",
      "warning[narrowed]: grew",
      "  --> dist/index.d.ts:12:34 (current)",
      "  and 2 more like it: `f1`, `f2`",
      expect.stringMatching(/^warning\[narrowed\]: \(inconclusive\) a/),
    ]);
    expect(text).not.toContain("\x1b");
  });

  test("gives a digest of more than 50 denied findings", () => {
    const text = formatReport(reportOf(many(51)), "text");
    expect(text.match(/^error\[/gm)).toHaveLength(1);
    expect(text).toContain("this is a digest of 51 findings");
  });

  test("has colour only when asked", () => {
    expect(formatReport(reportOf([finding()]), "text", { color: true })).toContain("\x1b[31m");
  });
});

describe("GitHub annotations", () => {
  test("point into the repository, and at the version for what was removed", () => {
    const spanning = finding({ level: "warn", excerpt: { file: "a,b.ts", endLine: 14 } });
    const text = formatReport(reportOf([spanning, finding({ message: "100%" }), removed()]), "github", {
      pathPrefix: "lib",
    });
    expect(
      text
        .trimEnd()
        .split("\n")
        .map((line) => /^::.*?::[^%]*/.exec(line)[0].slice(0, 110)),
    ).toEqual([
      expect.stringMatching(
        /^::error file=lib\/package.json,line=3,title=semver-witness%3A 2 errors%2C 1 warning::pkg 2.3.0/,
      ),
      "::error file=lib/dist/index.d.ts,line=12,endLine=12,col=34,endColumn=43,title=narrowed in pkg::100",
      expect.stringMatching(/^::error file=lib\/package.json,line=3,title=narrowed in pkg::/),
      expect.stringMatching(/^::warning file=lib\/a%2Cb.ts,line=12,endLine=14,title=/),
    ]);
    expect(text).toContain("::100%25%0Aproven");
    expect(text).toContain("%0Aat dist/index.d.ts:12:34 (baseline)");
  });
});

describe("SARIF", () => {
  const findings = [finding({ message: "`{ a: [b](1) }`", excerpt: { file: "my café.ts" } }), removed()];
  const report = () => reportOf(findings, { accepted: [{ ...finding(), reason: "agreed" }] });

  test("is valid under the official schema, which can tell", () => {
    const log = JSON.parse(formatReport(report(), "sarif"));
    expect(sarifErrors(log)).toEqual([]);
    log.runs[0].results[0].level = "fatal";
    expect(sarifErrors(log)).not.toEqual([]);
  });

  test("escapes links, placeholders and paths, and marks what was accepted", () => {
    const [first, , accepted] = JSON.parse(formatReport(report(), "sarif")).runs[0].results;
    expect(first.message.text).toContain("`{{ a: \\[b\\](1) }}`");
    expect(first.locations[0].physicalLocation.artifactLocation.uri).toBe("my%20caf%C3%A9.ts");
    expect(accepted.suppressions).toEqual([{ kind: "external", justification: "agreed" }]);
  });
});

describe("Markdown", () => {
  test("has the verdict, and each finding with its witness", () => {
    const text = formatReport(reportOf([finding()]), "markdown");
    expect(text).toContain("| `pkg` | `2.3.0` | `2.4.0` | minor | major | `3.0.0` | **failed**: 1 error |");
    expect(text).toContain("- parameter `id` of `findUser` no longer accepts `number` (`narrowed`, ");
    expect(text).toContain("  ```ts\n  declare const id: string | number;\n  findUser(id);\n  ```");
  });

  test("counts the warnings of each lint after what is denied, and gives each one line", () => {
    const text = formatReport(reportOf([...many(4, { level: "warn" }), finding({ covered: true })]), "markdown");
    const [denied, warnings] = text.split("### Warnings");
    expect(denied).toContain("### Covered by the declared update");
    expect(warnings.split("\n").filter(Boolean)).toEqual([
      "4 warnings: 4 `narrowed`.",
      ...Array(4).fill(expect.stringMatching(/^- parameter/)),
    ]);
  });

  test("fits a comment, keeps errors before warnings, and counts what it leaves out", () => {
    const text = formatReport(
      reportOf([...many(1000, { level: "warn" }), finding({ message: "the one error" })]),
      "markdown",
    );
    expect(text.length).toBeLessThan(65_536);
    expect(text).toContain("the one error");
    expect(text.match(/^- /gm).length + Number(/(\d+) more items/.exec(text)[1])).toBe(1001);
  });

  test.each([
    ["<img> [a](b) *c*", "&#60;img&#62; \\[a\\](b) \\*c\\*"],
    ["@someone #1", "@<!---->someone #<!---->1"],
    ["`<T>` and `a`b<i>`", "`<T>` and `a`b&#60;i&#62;&#96;"],
    ["`a``<i>`", "&#96;a&#96;`<i>`"],
  ])("keeps %s as text", (text, expected) => {
    expect(markdownText(text)).toBe(expected);
  });
});

test.each(["text", "github", "markdown"])("a name cannot steer a terminal or a CI log in %s", (format) => {
  const name = "a\x1b[2J\u202e\n::warning::b ##[group]\n```";
  const witness = { ...finding().witness, hint: name };
  const text = formatReport(
    reportOf([finding({ path: name, message: name, witness, excerpt: { lines: [name] } })]),
    format,
  );
  for (const forbidden of ["\x1b", "\u202e", "##["]) expect(text).not.toContain(forbidden);
  expect(text).not.toMatch(/^\s*::warning/m);
  if (format === "markdown") expect(text).toContain("````ts");
});
