import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { selectPackages } from "../../src/check/select-packages.js";
import { locatePackage } from "../../src/packages/locate-package.js";
import { relativePath } from "../../src/packages/paths.js";
import { findWorkspace } from "../../src/packages/workspace/find-workspace.js";
import { runTool, workspaceRoot } from "../support/managers.js";
import { prepare, testRun } from "../support/prepare.js";
import { packageOf, tempFolder, under } from "../support/temp-folder.js";

const membersAt = (...folders) =>
  Object.fromEntries(
    folders.map((folder) => [`${folder}/package.json`, { name: folder.replace(/\W+/g, "-"), version: "1.0.0" }]),
  );

const LISTS = {
  npm: async (root) => Object.keys(JSON.parse(await runTool("npm", root, "pkg", "get", "name", "--workspaces"))),
  pnpm: async (root) => JSON.parse(await runTool("pnpm", root, "ls", "-r", "--json")).map(({ name }) => name),
  yarn: async (root) =>
    (await runTool("yarn", root, "workspaces", "list", "--json")).split("\n").map((line) => JSON.parse(line).name),
};

describe.each(["npm", "pnpm", "yarn"])("the members are those that %s lists", (manager) => {
  test.each([
    [["libs/*", "!libs/old", "libs/old", "./tools/{cli,none}/"]],
    [["!libs/old", "libs/**", "!**/fixtures/**"]],
  ])("for %j", async (patterns) => {
    const root = tempFolder({
      ...workspaceRoot(manager, patterns),
      ...membersAt("libs/a", "libs/old", "libs/a/fixtures/f", "libs/group/b", "libs/.hidden", "tools/cli", "tools/x"),
      ...membersAt("libs/a/node_modules/dep"),
    });
    const { members } = await findWorkspace(root);
    const listed = (await LISTS[manager](root)).filter((name) => name !== "root");
    expect(listed).toContain("libs-a");
    expect(members.map(({ manifest }) => manifest.name).sort()).toEqual(listed.sort());
  });
});

test("Lerna's list gives the members where no manager has one", async () => {
  const lerna = { "lerna.json": { packages: ["libs/*"] }, ...membersAt("libs/a", "tools/b") };
  const namesIn = async (root) =>
    (await findWorkspace(tempFolder({ ...lerna, ...root }))).members.map(({ manifest }) => manifest.name);

  expect(await namesIn({ "package.json": { name: "root", private: true } })).toEqual(["libs-a"]);
  expect(await namesIn(workspaceRoot("npm", ["tools/*"]))).toEqual(["tools-b"]);
});

test("under Yarn, a member's own members belong to the whole project", async () => {
  const root = tempFolder({
    ...workspaceRoot("yarn", ["group"]),
    "group/package.json": { name: "group", private: true, workspaces: ["*"] },
    ...membersAt("group/a"),
  });
  const workspace = await findWorkspace(join(root, "group/a"));
  expect(workspace.root).toBe(root);
  expect(["root", ...workspace.members.map(({ manifest }) => manifest.name)]).toEqual(await LISTS.yarn(root));
});

test.each(["npm", "pnpm"])("under %s, only what can be published is checked", async (manager) => {
  const root = tempFolder({
    ...workspaceRoot(manager, ["libs/**"]),
    ...membersAt("libs/a"),
    "libs/a/esm/package.json": { type: "module" },
    "libs/a/out/package.json": { name: "libs-a", version: "1.0.0" },
    "libs/demo/package.json": { name: "demo" },
    "libs/broken/package.json": "{",
    "libs/secret/package.json": { name: "secret", version: "1.0.0", private: true },
    "libs/staged/package.json": { name: "staged", version: "1.0.0", private: true },
    "libs/staged/dist/package.json": { name: "staged", version: "1.0.0" },
  });
  const located = await locatePackage({ kind: "folder", path: root, label: "." }, {}, testRun());
  const { packages, warnings } = selectPackages(located, [], root);
  const folders = packages.map(({ current }) => relativePath(root, current.directory));
  expect(folders).toEqual(["libs/a", "libs/broken", "libs/staged"]);
  expect(warnings).toEqual([expect.stringContaining("demo was not checked")]);
});

test.each([
  ["workspace:~", "~2.1.0"],
  ["workspace:..", "2.1.0"],
])("a member may depend on the root by %s", async (range, published) => {
  const root = tempFolder({
    "pnpm-workspace.yaml": { packages: ["addon"] },
    ...packageOf(["a"], { name: "main", version: "2.1.0" }),
    ...under("addon", packageOf([], { name: "addon", dependencies: { main: range } })),
  });
  expect((await prepare("addon", root)).manifest.dependencies).toEqual({ main: published });
});
