import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { extractTarball } from "../../src/packages/extract-tarball.js";
import { commitAll } from "../support/git-repository.js";
import { managerEnv, PROGRAMS, runTool, workspaceRoot } from "../support/managers.js";
import { isolateSettings } from "../support/plain-registry.js";
import { prepare } from "../support/prepare.js";
import { packageOf, readTree, tempFolder, under, writeTree } from "../support/temp-folder.js";

const read = (folder, file) => readFileSync(join(folder, file), "utf8");

/** A tool that is installed as a dependency, and puts what its own package and `base` export into the declarations. */
const TOOL = {
  "package.json": { name: "maker", version: "1.0.0", bin: "cli.js" },
  "cli.js": `#!/usr/bin/env node
    const fs = require("fs");
    const own = require("module").createRequire(process.cwd() + "/");
    const names = [...(own("./package.json").name === "base" ? [] : own("base")), fs.readFileSync("name.txt", "utf8")];
    fs.mkdirSync("dist", { recursive: true });
    fs.writeFileSync("dist/index.js", "module.exports = " + JSON.stringify(names));
    fs.writeFileSync("dist/index.d.ts", names.map((name) => "export declare const " + name + ": 1;").join(""));`,
};

describe.each([
  ["npm", "npm", {}],
  ["pnpm", "pnpm", {}],
  ["Yarn with node_modules", "yarn", { ".yarnrc.yml": "nodeLinker: node-modules" }],
  ["Yarn with Plug'n'Play", "yarn", {}],
])("--build under %s", (_, manager, settings) => {
  test("builds a member after the sibling that it needs, in the work tree and in a commit", async () => {
    const member = (name, dependencies) => ({
      [`libs/${name}/name.txt`]: name,
      [`libs/${name}/package.json`]: {
        ...{ name, version: "1.0.0", main: "dist/index.js", files: ["dist"], scripts: { build: "maker" } },
        dependencies,
        devDependencies: { maker: "file:../../maker-1.0.0.tgz" },
      },
    });
    const root = tempFolder({
      ...workspaceRoot(manager, ["libs/*"]),
      ...settings,
      ".gitignore": "node_modules\n.yarn\n.pnp.*\n",
      ...member("app", { base: manager === "npm" ? "^1.0.0" : "workspace:^" }),
      ...member("base"),
    });
    await runTool("npm", tempFolder(TOOL), "pack", "--pack-destination", root);
    isolateSettings();
    for (const [name, value] of Object.entries(managerEnv(root))) vi.stubEnv(name, value);
    await runTool(manager, root, "install");
    writeTree(commitAll(root, "v1"), { "libs/base/name.txt": "edited" });

    const before = readTree(join(root, "libs"));
    const build = manager === "npm" ? "npm run build" : `node "${PROGRAMS[manager]}" run build`;
    const declarationsOf = async (source) =>
      read((await prepare(source, join(root, "libs/app"), { build })).directory, "dist/index.d.ts");
    expect(await declarationsOf(".")).toMatch(/const edited.*const app/);
    expect(await declarationsOf("git:v1")).toMatch(/const base.*const app/);
    expect(readTree(join(root, "libs"))).toEqual(before);
  });
});

describe("the manifest is the one in the tarball of", () => {
  const publishConfig = { main: "out.js", types: "out.d.ts", exports: "./out.js", typesVersions: { "*": {} } };
  const fieldsOf = (manifest) => Object.keys(publishConfig).map((field) => manifest[field]);

  test.each([
    ["npm", { "package-lock.json": { lockfileVersion: 3 } }, [], /without publishConfig\.main, .*which npm does not/],
    ["pnpm", { "pnpm-lock.yaml": "" }, [], /^$/],
    [
      "yarn",
      { ".yarnrc.yml": "", "yarn.lock": "" },
      ["--out", "pkg-1.0.0.tgz"],
      /without publishConfig\.typesVersions,/,
    ],
  ])("%s", async (manager, files, flags, note) => {
    const folder = tempFolder({ ...packageOf(["a"], { publishConfig }), "out.js": "", "out.d.ts": "", ...files });
    const { manifest, notes } = await prepare(".", folder);
    await runTool(manager, folder, "pack", ...flags);
    const into = tempFolder();
    extractTarball(join(folder, "pkg-1.0.0.tgz"), { label: "", into });
    expect(fieldsOf(manifest)).toEqual(fieldsOf(JSON.parse(read(into, "package.json"))));
    expect(notes.join()).toMatch(note);
  });
});

describe("a package that its build writes into a folder", () => {
  test("is published from there", async () => {
    const manifest = packageOf([], { private: true })["package.json"];
    const prepared = await prepare(".", tempFolder({ "package.json": manifest, ...under("build", packageOf(["a"])) }));
    expect([read(prepared.directory, "index.d.ts"), prepared.notes]).toEqual([
      expect.stringContaining("function a"),
      ["is published from build"],
    ]);
  });

  test("is not one whose manifest tsc has merely copied", async () => {
    const { "package.json": manifest, ...output } = packageOf(["a"], { main: "lib/index.js", types: "lib/index.d.ts" });
    const folder = tempFolder({ "package.json": manifest, ...under("lib", { "package.json": manifest, ...output }) });
    expect((await prepare(".", folder)).notes).toEqual([]);
  });
});

test("a fresh clone whose tsconfig extends a package is told to install", async () => {
  const folder = tempFolder({
    "package.json": { name: "pkg", version: "1.0.0", types: "dist/index.d.ts", packageManager: "yarn@4.0.0" },
    "tsconfig.json": { extends: "@bases/strict/tsconfig.json" },
    "src/index.ts": "export const a = 1;",
  });
  await expect(prepare(".", folder)).rejects.toMatchObject({ help: "run `yarn install`" });
});
