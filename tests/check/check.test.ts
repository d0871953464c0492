import { readdirSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { commitAll } from "../support/git-repository.js";
import { denied, ROOT } from "../support/run-cli.js";
import { reportErrors } from "../support/schemas.js";
import { packageOf, readTree, tempFolder, under, writeTree } from "../support/temp-folder.js";

const OLD = packageOf(["open", "close"]);
const NEW = packageOf(["open"], { version: "1.1.0" });
const pairOf = (old, next, more) => tempFolder({ ...under("old", old), ...under("new", next), ...more });

/** Every report of these tests is also held against the published schema. */
async function checked(options) {
  const report = await check(options);
  expect(reportErrors(JSON.parse(JSON.stringify(report)))).toEqual([]);
  return report;
}
const checkPair = (cwd, options) => checked({ cwd, baseline: "old", current: "new", ...options });

describe("two folders", () => {
  test("a removed function needs a major update, and has a proven witness", async () => {
    const report = await checkPair(pairOf(OLD, NEW));
    expect(report.passed).toBe(false);
    expect(report.packages).toMatchObject([
      {
        declaredUpdate: "minor",
        requiredUpdate: "major",
        minimumVersion: "2.0.0",
        findings: [
          {
            lint: "function_missing",
            level: "deny",
            entry: "pkg",
            path: "close",
            location: { side: "baseline", file: "index.d.ts", line: 2 },
            excerpt: { lines: ["export declare function close(): void;"] },
            witness: { status: "proven" },
          },
        ],
      },
    ]);
  });

  test("a finding that the bump covers is still shown", async () => {
    const report = await checkPair(pairOf(OLD, packageOf(["open"], { version: "2.0.0" })));
    expect(report).toMatchObject({ passed: true, packages: [{ findings: [{ covered: true }] }] });
  });

  test("declarations that the tarball would leave out are a break", async () => {
    const report = await checkPair(pairOf(OLD, packageOf(["open", "close"], { files: ["index.js"] })));
    expect(report.passed).toBe(false);
  });

  test.each([
    ["a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("files with %s give the same findings", async (_, save) => {
    const old = {
      ...OLD,
      "index.d.ts": "/* 名😀 */\texport declare function close(): void;\nexport declare function open(): void;",
    };
    const saved = (files) => ({
      ...files,
      "index.d.ts": save(files["index.d.ts"]),
      "package.json": save(JSON.stringify(files["package.json"], null, 2)),
    });
    const [clean] = (await checkPair(pairOf(old, NEW))).packages;
    const [{ excerpt }] = clean.findings;
    expect(excerpt.lines[0].slice(excerpt.column - 1, excerpt.endColumn - 1)).toMatch(
      /^(export declare function )?close/,
    );
    expect((await checkPair(pairOf(saved(old), saved(NEW)))).packages).toEqual([clean]);
  });

  test("an unresolved import is named, and is an error only on request", async () => {
    const side = {
      ...OLD,
      "index.d.ts": 'import { T } from "absent";\nexport declare const t: T | "import" | "from";',
    };
    const cwd = pairOf(side, side);
    const report = await checkPair(cwd);
    expect(report.passed).toBe(true);
    expect(report.packages[0].unresolvedImports.map(({ specifier }) => specifier)).toEqual(["absent", "absent"]);
    expect(await checkPair(cwd, { denyUnresolved: true })).toMatchObject({
      passed: false,
      errors: [{ package: "pkg" }],
    });
  });

  test("an import resolves where a dependency has its own copy of the same release", async () => {
    const shared = packageOf(["a"], { name: "shared" });
    const side = { ...OLD, "index.d.ts": 'export * as one from "outer";\nexport * as two from "shared";' };
    const cwd = pairOf(side, side, {
      ...under("node_modules/outer", { ...packageOf([], { name: "outer" }), "index.d.ts": 'export * from "shared";' }),
      ...under("node_modules/outer/node_modules/shared", shared),
      ...under("node_modules/shared", shared),
    });
    expect((await checkPair(cwd)).packages[0].unresolvedImports).toEqual([]);
  });

  test("the witness folder reproduces under plain tsc, and never replaces the user's files", async () => {
    const dependency = under("node_modules/dep", packageOf(["helper"], { name: "dep" }));
    const cwd = pairOf(
      { ...packageOf(["open"]), "index.d.ts": 'export * from "dep";\nexport declare function open(): void;' },
      NEW,
      dependency,
    );
    for (const _ of ["new", "replaced"]) await checkPair(cwd, { witnessDirectory: "out" });
    const moved = tempFolder(readTree(join(cwd, "out/pkg")));
    const tsc = (side) =>
      execa(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", `${side}/1-function_missing`], {
        cwd: moved,
        reject: false,
      });
    expect(await tsc("baseline")).toMatchObject({ exitCode: 0 });
    expect((await tsc("current")).stdout).toContain("helper");
    await expect(checkPair(cwd, { witnessDirectory: "old" })).rejects.toThrow("holds other files");
    expect(readdirSync(cwd).sort()).toEqual(["new", "node_modules", "old", "out"]);
  });
});

describe("config", () => {
  const withConfig = (config, options) => checkPair(pairOf(OLD, { ...NEW, "semver-witness.json5": config }), options);
  const accept = (path) => ({ lint: "function_missing", path, reason: "unused" });

  test("sets a lint's level and required update, and the options go before it", async () => {
    const lints = { function_missing: "warn" };
    expect(await withConfig({ lints })).toMatchObject({ passed: true, packages: [{ findings: [{ level: "warn" }] }] });
    expect((await withConfig({ lints }, { deny: ["function_missing"] })).passed).toBe(false);
    expect((await withConfig({}, { allow: ["function_missing"] })).packages[0].findings).toEqual([]);
    const report = await withConfig({ lints: { function_missing: { requiredUpdate: "minor" } } });
    expect(report).toMatchObject({ passed: true, packages: [{ requiredUpdate: "minor", minimumVersion: "1.1.0" }] });
  });

  test("accepts one finding, and warns of an entry that matches none", async () => {
    const report = await withConfig({ accept: [accept("close"), accept("gone")] });
    expect(report).toMatchObject({
      passed: true,
      packages: [{ findings: [], accepted: [{ path: "close", reason: "unused" }] }],
    });
    expect(report.warnings).toEqual([
      expect.stringMatching(/^new\/semver-witness.json5:9: .*`gone` matches no finding/),
    ]);
    expect((await withConfig({}, { allow: ["function_missing:close"] })).passed).toBe(true);
  });

  test("accepts a finding by a path that is too far to be among those listed", async () => {
    const forks = [1, 2, 3, 4, 5].map((at) => `interface F${at} { left: F${at - 1}; right: F${at - 1} }`).join("\n");
    const files = (leaf) => ({
      "package.json": { name: "pkg", version: "1.0.0", types: "index.d.ts" },
      "index.d.ts": `interface F0 { ${leaf} } ${forks} export const root: F5; export {};`,
    });
    const cwd = pairOf(files("a: 1; b: 1"), files("a: 1"));
    const [plain, accepted] = [
      await checkPair(cwd),
      await checkPair(cwd, { allow: [`member_missing:root${".right".repeat(5)}.b`] }),
    ];

    expect(plain.packages[0].findings).toMatchObject([{ alsoAtMore: 21 }]);
    expect(accepted).toMatchObject({ passed: true, warnings: [] });
  });

  test.each([[{ lints: { function_mising: "warn" } }], [{ accept: [{ ...accept("a"), lint: "function_mising" }] }]])(
    "an unknown lint is an error with a suggestion: %j",
    async (config) => {
      await expect(withConfig(config)).rejects.toMatchObject({
        message: expect.stringMatching(/^new\/semver-witness.json5:\d+:\d+: unknown lint/),
        help: 'did you mean "function_missing"?',
      });
    },
  );

  test.each(["./internal/*", "pkg/internal/a"])("leaves out the entry point %s", async (entry) => {
    const exports = { ".": "./index.js", "./internal/a": "./a.js" };
    const side = (text, more) => ({ ...packageOf(["open"], { exports }), "a.js": "", "a.d.ts": text, ...more });
    const old = side("export declare function a(): void;");
    expect((await checkPair(pairOf(old, side("export {};")))).passed).toBe(false);
    const config = { "semver-witness.json5": { excludeEntries: [entry] } };
    expect((await checkPair(pairOf(old, side("export {};", config)))).passed).toBe(true);
  });

  test("replaces the non-public tags", async () => {
    const tagged =
      "/** @unstable */ export declare function a(): void;\n/** @beta */ export declare function b(): void;";
    const next = { ...NEW, "semver-witness.json5": { nonPublicTags: ["@unstable"] } };
    const report = await checkPair(pairOf({ ...packageOf(["open"]), "index.d.ts": NEW["index.d.ts"] + tagged }, next));
    expect(denied(report.packages[0])).toEqual(["b"]);
  });

  test("is never read from an installed package", async () => {
    const installed = { ...NEW, "semver-witness.json5": { build: "exit 1", lints: { function_missing: "allow" } } };
    const cwd = tempFolder({ ...under("old", OLD), ...under("node_modules/pkg", installed) });
    expect(denied((await checkPair(cwd, { current: "node_modules/pkg" })).packages[0])).toEqual(["close"]);
  });

  describe("with a pack", () => {
    const lint = (id, use) => ({
      [`lints/${id}.yaml`]: `id: ${id}
title: any function
description: Fires on every function of the baseline.
required_update: major
level: allow
groups: [ours]
query: |
  { PackageDiff { baseline { entry_point { specifier @output item { ... on Function {
    path @output
    span_: span { filename @output begin_line @output begin_column @output end_line @output end_column @output }
  } } } } } }
error_template: "{{path}} is there"
witness:
  hint_template: "{{path}}"
  template: |
    import * as pkg from {{quote specifier}};
    // use
    void pkg{{access path}}${use};
`,
    });
    const pack = under("node_modules/our-lints", { ...lint("never_fails", ""), ...lint("never_compiles", ".absent") });
    const packed = (lints, options) =>
      checkPair(pairOf(NEW, { ...NEW, "semver-witness.json5": { packs: ["our-lints"], lints } }, pack), options);

    test("an inconclusive witness is a warning at most, and a refuted one shows only on request", async () => {
      const report = await packed({ ours: "deny" });
      expect(report).toMatchObject({
        passed: true,
        packages: [{ findings: [{ lint: "never_compiles", level: "warn" }] }],
      });
      expect(report.packages[0].refuted).toBeUndefined();
    });

    test("a rule for a lint goes before one for its group", async () => {
      const report = await packed({ never_compiles: "allow", ours: "deny" }, { includeRefuted: true });
      expect(report.packages).toMatchObject([{ findings: [], refuted: [{ lint: "never_fails" }] }]);
    });
  });
});

describe("a git ref", () => {
  test("of an unbuilt TypeScript project gives findings in the sources, and changes nothing", async () => {
    const cwd = tempFolder({
      "package.json": { name: "pkg", version: "1.0.0", type: "module", exports: "./dist/index.js", files: ["dist"] },
      "tsconfig.json": { compilerOptions: { module: "nodenext", outDir: "dist" }, include: ["src"] },
      "src/index.ts":
        "const unused = 1;\n\nexport function close() {\n  return unused;\n}\nexport function open() {}\n",
    });
    writeTree(commitAll(cwd, "v1.0.0"), { "src/index.ts": "export function open() {}\n" });
    const before = readTree(cwd);
    const [report] = (await checked({ cwd: join(cwd, "src"), baseline: "v1.0.0" })).packages;
    expect(report.findings).toMatchObject([
      {
        path: "close",
        location: { file: "dist/index.d.ts" },
        excerpt: { file: "src/index.ts", line: 3, inWorkTree: false },
      },
    ]);
    expect(readTree(cwd)).toEqual(before);
  });
});

describe("a workspace", () => {
  const member = (folder, names, manifest) =>
    under(`packages/${folder}`, packageOf(names, { name: folder, ...manifest }));
  const root = { "pnpm-workspace.yaml": "packages: ['packages/*']" };

  test("has one report: moved, new, private and broken members, with defaults and overrides", async () => {
    const all = ["open", "close"];
    const old = {
      ...root,
      ...member("a", all),
      ...member("was-b", all, { name: "b" }),
      ...member("c", all),
      ...member("d", all),
    };
    const next = {
      ...root,
      "semver-witness.json5": {
        lints: { function_missing: "warn" },
        packages: { b: { lints: { function_missing: "deny" } } },
      },
      ...member("a", ["open"]),
      ...member("b", ["open"]),
      ...member("c", ["open"], { "semver-witness": { lints: { function_missing: "allow" } } }),
      "packages/d/package.json": "{ broken",
      ...member("fresh", ["open"]),
      ...member("hidden", [], { private: true }),
    };
    const report = await checkPair(pairOf(old, next));
    const rows = report.packages.map(({ name, baselineVersion, findings }) => [
      name,
      baselineVersion,
      findings.map(({ level }) => level),
    ]);
    expect(rows).toEqual([
      ["a", "1.0.0", ["warn"]],
      ["b", "1.0.0", ["deny"]],
      ["c", "1.0.0", []],
      ["fresh", null, []],
    ]);
    expect(report.errors).toMatchObject([{ message: expect.stringContaining("new/packages/d/package.json:1:3") }]);
  });

  test("sees a break that comes through a sibling, each side with its own", async () => {
    const cwd = tempFolder({
      ...root,
      ...member("core", ["open", "close"]),
      ...member("facade", [], { dependencies: { core: "workspace:^" } }),
      "packages/facade/index.d.ts": 'export * from "core";',
    });
    writeTree(commitAll(cwd, "before"), member("core", ["open"]));
    const report = await checked({ cwd, baseline: "git:before", packages: ["facade"] });
    expect(report.packages.map(denied)).toEqual([["close"]]);
    await expect(check({ cwd, packages: ["fasade"] })).rejects.toMatchObject({ help: 'did you mean "facade"?' });
  });
});
