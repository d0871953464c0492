import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findInstalled } from "../../src/packages/dependencies/find-installed.js";
import { prepare } from "../support/prepare.js";
import { packageOf, readTree, tempFolder, under } from "../support/temp-folder.js";

const filesOf = (prepared) => Object.keys(readTree(prepared.directory));
const read = (folder, file) => readFileSync(join(folder, file), "utf8");

describe("what would be published", () => {
  test("a folder that ships whole is used where it is", async () => {
    const folder = tempFolder(packageOf(["a"]));
    expect((await prepare(".", folder)).directory).toBe(folder);
  });

  test("a folder in node_modules is used as it is", async () => {
    const folder = tempFolder(under("node_modules/pkg", packageOf(["a"], { files: ["index.js"] })));
    expect((await prepare("node_modules/pkg", folder)).directory).toBe(join(folder, "node_modules/pkg"));
  });

  test("a copy of a folder that ships whole keeps a `node_modules` further down, as npm does", async () => {
    const vendored = "dist/node_modules/tiny/index.js";
    const folder = tempFolder({
      ...packageOf(["a"]),
      [vendored]: "",
      "node_modules/unused/index.js": "",
    });
    symlinkSync(join(folder, "dist"), join(folder, "linked"), "junction");
    const prepared = await prepare(".", folder);

    expect(prepared.directory).not.toBe(folder);
    expect(filesOf(prepared).filter((file) => file.includes("node_modules"))).toEqual([vendored]);
  });

  const others = { "lib/a.d.ts": "", "lib/b.d.ts": "", "cli.js": "", "@types/c.d.ts": "" };
  test.each([
    ["files", { ...packageOf(["a"], { files: ["lib", "!lib/b.d.ts", "@types"], bin: "./cli.js" }), ...others }, "."],
    [".gitignore", { ...packageOf(["a"]), ...others, ".gitignore": "*.d.ts\r\n" }, "."],
    [".npmignore", { ...packageOf(["a"]), ...others, ".gitignore": "*.d.ts\n", ".npmignore": "b.d.ts\n" }, "."],
    ["a nested ignore file", { ...packageOf(["a"]), ...others, "lib/.npmignore": "a.*\n" }, "."],
    [
      "the ignore file of an npm workspace",
      {
        "package.json": { workspaces: ["m"] },
        ".gitignore": "lib\n",
        ...under("m", { ...packageOf(["a"]), ...others }),
      },
      "m",
    ],
  ])("the files are those of npm pack, with %s", async (_, files, member) => {
    const cwd = join(tempFolder(files), member);
    const output = execSync("npm pack --dry-run --json --ignore-scripts --no-update-notifier", { cwd, stdio: "pipe" });
    const [packed] = Object.values(JSON.parse(output));
    expect(filesOf(await prepare(".", cwd))).toEqual(packed.files.map(({ path }) => path).sort());
  });

  test.skipIf(process.platform === "win32")("a link is not published", async () => {
    const folder = tempFolder(packageOf(["a"]));
    symlinkSync("index.d.ts", join(folder, "other.d.ts"));
    expect(existsSync(join((await prepare(".", folder)).directory, "other.d.ts"))).toBe(false);
  });

  test("publishConfig overrides the entry points", async () => {
    const publishConfig = { types: "index.d.ts", access: "public" };
    const folder = tempFolder({ ...packageOf(["a"], { types: "src/index.ts", publishConfig }), "src/index.ts": "" });
    const { manifest, notes } = await prepare(".", folder);
    expect([manifest.types, manifest.access]).toEqual(["index.d.ts", undefined]);
    expect(notes).toEqual([expect.stringContaining("with publishConfig.types, which npm would not apply")]);
  });

  test("publishConfig.directory is the package", async () => {
    const manifest = { name: "pkg", version: "1.0.0", publishConfig: { directory: "out" } };
    const folder = tempFolder({ "package.json": manifest, ...under("out", packageOf(["a"])) });
    expect(filesOf(await prepare(".", folder))).toEqual(["index.d.ts", "index.js", "package.json"]);
    await expect(prepare(".", tempFolder({ "package.json": manifest }))).rejects.toThrow("publishConfig.directory");
  });

  test("a staged package still finds what the user installed, through pnpm's links", async () => {
    const store = "node_modules/.pnpm/dep@1.0.0/node_modules/dep";
    const folder = tempFolder({
      ...packageOf([], { files: ["index.d.ts"], dependencies: { dep: "^1.0.0" } }),
      "index.d.ts": 'export * from "dep/sub";',
      ...under(store, packageOf(["a"], { name: "dep" })),
    });
    symlinkSync(join(folder, store), join(folder, "node_modules/dep"), "junction");
    const { directory } = await prepare(".", folder);
    expect(directory).not.toBe(folder);
    expect(findInstalled("dep", directory)).toBe(join(folder, store));
  });
});

describe("an unbuilt package", () => {
  const manifest = { name: "pkg", version: "1.0.0", files: ["dist"], main: "dist/index.js", types: "dist/index.d.ts" };
  const sources = {
    "src/index.ts": 'import { size } from "./size";\nexport const twice = () => size * 2;\n',
    "src/size.ts": "export const size = 2;\n",
    "src/size.test.ts": 'import "a-test-runner";\n',
  };

  test.each([
    ["its own layout", { compilerOptions: { outDir: "dist", rootDir: "src", module: "commonjs" } }],
    ["no layout, as for a bundler", { compilerOptions: { noEmit: true, module: "preserve" } }],
    [
      "options of an older compiler",
      {
        compilerOptions: { outDir: "dist", target: "es5", moduleResolution: "node", importsNotUsedAsValues: "remove" },
      },
    ],
    ["a base above the package", { extends: "../base.json" }],
  ])("is emitted from a tsconfig with %s, and its folder stays as it was", async (_, tsconfig) => {
    const root = tempFolder({
      "base.json": { compilerOptions: { composite: true } },
      ...under("pkg", { "package.json": manifest, "tsconfig.json": tsconfig, ...sources }),
    });
    const before = readTree(root);
    const prepared = await prepare("pkg", root);
    expect(read(prepared.directory, "dist/index.d.ts")).toContain("export declare const twice: () => number;");
    expect(filesOf(prepared).filter((file) => !file.startsWith("dist/") || file.includes("test"))).toEqual([
      "package.json",
    ]);
    expect(prepared.emitted).toEqual({ from: "tsconfig.json", unresolved: [] });
    expect(readTree(root)).toEqual(before);
  });

  test("may name its output by the folder alone", async () => {
    const files = { "package.json": { name: "pkg", version: "1.0.0", main: "./lib" }, ...sources };
    const prepared = await prepare(
      ".",
      tempFolder({ ...files, "tsconfig.json": { compilerOptions: { outDir: "lib" } } }),
    );
    expect(filesOf(prepared)).toContain("lib/index.d.ts");
  });

  test("needs no tsconfig, in TypeScript or in JavaScript with JSDoc", async () => {
    const { "package.json": own } = packageOf([]);
    const typeScript = await prepare(".", tempFolder({ "package.json": own, "index.ts": "export const a = [1];" }));
    expect(filesOf(typeScript)).toEqual(["index.d.ts", "index.d.ts.map", "index.js", "package.json"]);
    const script = "/** @param {string} id */\nexport function find(id) {}\n";
    const javaScript = await prepare(".", tempFolder({ "package.json": own, "index.js": script }));
    expect(read(javaScript.directory, "index.d.ts")).toContain("function find(id: string): void");
  });

  test("gains no declarations that its users would not get", async () => {
    const untyped = {
      "package.json": { name: "pkg", version: "1.0.0" },
      "index.js": "/** @type {number} */\nexports.a = 1;",
    };
    expect(filesOf(await prepare(".", tempFolder(untyped)))).toEqual(["index.js", "package.json"]);
    const unlisted = { "package.json": { ...manifest, files: ["dist/*.js"] }, "tsconfig.json": {}, ...sources };
    expect(filesOf(await prepare(".", tempFolder(unlisted)))).not.toContain("dist/index.d.ts");
  });

  test("names an import in its sources that does not resolve", async () => {
    const files = { "package.json": manifest, "src/index.ts": 'import { b } from "absent";\nexport const a = b;' };
    const { emitted } = await prepare(".", tempFolder(files));
    expect(emitted.unresolved).toEqual([{ file: "src/index.ts", specifier: "absent" }]);
  });

  test.each([
    [{ "package.json": { ...manifest, types: "dist/bundle.d.cts" } }, "dist/bundle.d.cts is not built"],
    [{ "src/size.ts": "\nexport const = ;" }, "./src/size.ts:2: cannot emit the declarations"],
    [{ "tsconfig.json": { extends: "./absent.json" } }, "./tsconfig.json"],
  ])("is refused where the compiler cannot stand in for its build: %j", async (change, message) => {
    const folder = tempFolder({ "package.json": manifest, "tsconfig.json": {}, ...sources, ...change });
    await expect(prepare(".", folder)).rejects.toThrow(message);
  });

  test("is built by the user's command, with their tools, in a copy", async () => {
    const tool = `const fs = require("fs");
      for (const folder of ["dist", "node_modules/.cache"]) fs.mkdirSync(folder);
      fs.writeFileSync("dist/index.d.ts", "export declare const built: true;");`;
    const folder = tempFolder({ "package.json": manifest, "node_modules/tool/index.js": tool });
    const before = readTree(folder);
    const prepared = await prepare(".", folder, { build: "node node_modules/tool" });
    expect(read(prepared.directory, "dist/index.d.ts")).toContain("built");
    expect(readTree(folder)).toEqual(before);
    expect(existsSync(join(folder, "node_modules/.cache"))).toBe(false);
  });

  test("shows the end of a build that fails", async () => {
    const folder = tempFolder({
      "package.json": manifest,
      "build.js": 'console.error("out of " + "cheese"); process.exit(3);',
    });
    await expect(prepare(".", folder, { build: "node build.js" })).rejects.toThrow(/failed \(exit 3\)\nout of cheese/);
  });
});

describe("a member of a workspace", () => {
  const member = (name, manifest) =>
    under(`packages/${name}`, packageOf(["a"], { name, version: "1.2.0", ...manifest }));
  const dependencies = { b: "workspace:^", c: "workspace:*", alias: "workspace:b@~", x: "catalog:", y: "catalog:old" };
  const catalogs = "catalog:\n  x: 1.10\ncatalogs:\n  old:\n    y: ^2.0.0\n";

  test.each([
    ["pnpm", { "pnpm-workspace.yaml": `packages:\n  - packages/*\n${catalogs}` }],
    ["yarn", { "package.json": { workspaces: { packages: ["./packages/*/"] } }, ".yarnrc.yml": catalogs }],
  ])("has its workspace: and catalog: ranges resolved under %s", async (_, root) => {
    const folder = tempFolder({ ...root, ...member("a", { dependencies }), ...member("b"), ...member("c") });
    const { manifest } = await prepare("packages/a", folder);
    expect(manifest.dependencies).toEqual({ b: "^1.2.0", c: "1.2.0", alias: "npm:b@~1.2.0", x: "1.10", y: "^2.0.0" });
  });

  test("is refused for a range that the workspace cannot resolve", async () => {
    const folder = tempFolder({
      "package.json": { workspaces: ["packages/*"] },
      ...member("a", { dependencies: { x: "catalog:" } }),
    });
    await expect(prepare("packages/a", folder)).rejects.toThrow('the workspace has nothing for "x": "catalog:"');
  });

  test("sees a sibling as that will be published, though both are unbuilt and import each other", async () => {
    const unbuilt = (name, other, text) => ({
      [`${name}/package.json`]: {
        name,
        version: "1.0.0",
        types: "dist/index.d.ts",
        dependencies: { [other]: "^1.0.0" },
      },
      [`${name}/src/index.ts`]: text,
    });
    const folder = tempFolder({
      "package.json": { workspaces: ["a", "b"] },
      ...unbuilt("a", "b", 'import { sizes } from "b";\nexport const all = sizes;'),
      ...unbuilt("b", "a", 'import "a";\nexport const sizes = [1];'),
    });
    mkdirSync(join(folder, "node_modules"));
    for (const name of ["a", "b"]) symlinkSync(join(folder, name), join(folder, "node_modules", name), "junction");
    expect(read((await prepare("a", folder)).directory, "dist/index.d.ts")).toContain("all: number[]");
  });
});
