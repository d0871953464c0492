import { expect, test, vi } from "vitest";
import { pendingChangesets } from "../../src/check/pending-changesets.js";
import { manifestOrEmpty } from "../../src/packages/read-manifest.js";
import { findWorkspace } from "../../src/packages/workspace/find-workspace.js";
import { runTool, workspaceRoot } from "../support/managers.js";
import { tempFolder, under } from "../support/temp-folder.js";

function projectWith(members, changesets) {
  const manifests = Object.entries(members).map(([name, manifest], index) => [
    `libs/${index}/package.json`,
    { name, version: "1.0.0", ...manifest },
  ]);
  const config = { changelog: false, prettier: false, ...changesets["config.json"] };
  return tempFolder({
    ...workspaceRoot("pnpm", ["libs/*"]),
    ...Object.fromEntries(manifests),
    ...under(".changeset", { "README.md": "# Changesets", ...changesets, "config.json": config }),
  });
}
const pending = async (directory) =>
  pendingChangesets({ directory, workspace: await findWorkspace(directory) }, directory);

test.each([
  [
    "fixed and linked groups",
    { "@x/one": {}, "@x/two": { version: "1.4.0" }, "@x/apart": {}, "ui-a": {}, "ui-b": { version: "3.0.0" } },
    {
      "config.json": { fixed: [["@x/!(apart)"]], linked: [["ui-{a,b}"]] },
      "one.md": '\uFEFF---\r\n"@x/one": patch\r\n"@x/apart": none\r\n---\r\n\r\nText\r\n',
      "two.md": "---\n'@x/one': minor\nui-a: patch\n---\n",
      "empty.md": "---\n---\n",
    },
    { "@x/one": "1.5.0", "@x/two": "1.5.0", "ui-a": "3.0.1" },
  ],
  [
    "dependents and ignored members",
    { core: {}, addon: { peerDependencies: { core: "^1.0.0" } }, app: { dependencies: { core: "1.0.0" } }, idle: {} },
    { "config.json": { ignore: ["idle"] }, "a.md": "---\ncore: major\n---\n", "b.md": "---\nidle: major\n---\n" },
    { core: "2.0.0", addon: "2.0.0", app: "1.0.1" },
  ],
  [
    "prerelease mode",
    { a: { version: "2.0.0-next.0" }, b: { version: "1.1.0-next.0" } },
    {
      "pre.json": { mode: "pre", tag: "next", initialVersions: { a: "1.0.0", b: "1.0.0" }, changesets: ["spent"] },
      "spent.md": "---\na: major\nb: minor\n---\n",
      "new.md": "---\na: patch\n---\n",
    },
    { a: "2.0.0-next.1" },
  ],
])("the versions are those of `changeset version`, with %s", async (_, members, changesets, expected) => {
  const root = projectWith(members, changesets);
  const planned = Object.fromEntries(await pending(root));
  const { members: before } = await findWorkspace(root);
  await runTool("changeset", root, "version");
  const changed = before
    .map(({ directory, manifest }) => [manifest.name, manifestOrEmpty(directory).version, manifest.version])
    .filter(([, version, old]) => version !== old);
  expect(planned).toEqual(expected);
  expect(planned).toEqual(Object.fromEntries(changed));
});

test("a package on its own needs no config", async () => {
  const files = { "package.json": { name: "pkg", version: "0.2.0" }, ".changeset/a.md": "---\npkg: minor\n---\n" };
  expect(await pending(tempFolder(files))).toEqual(new Map([["pkg", "0.3.0"]]));
});

test("the config may name the workspace's root", async () => {
  const root = projectWith({ a: {} }, { "config.json": { ignore: ["root"] }, "a.md": "---\na: minor\n---\n" });
  expect(await pending(root)).toEqual(new Map([["a", "1.1.0"]]));
});

test("nothing is printed about a range that a sibling does not meet", async () => {
  const printed = vi.spyOn(console, "error");
  const root = projectWith({ a: {}, b: { dependencies: { a: "^0.9.0" } } }, { "a.md": "---\na: minor\n---\n" });
  expect(await pending(root)).toEqual(new Map([["a", "1.1.0"]]));
  expect(printed).not.toHaveBeenCalled();
});

test.each([
  [{ "bad.md": "Text" }, /^\.changeset\/bad\.md: .*frontmatter/],
  [{ "bad.md": "---\na: huge\n---" }, /^\.changeset\/bad\.md: .*"huge"/],
  [{ "bad.md": "---\n@s/a: major\n---" }, /^\.changeset\/bad\.md: .*invalid YAML/],
  [{ "bad.md": "---\nother: major\n---" }, /^\.changeset: .*other which is not in the workspace/],
  [{ "a.md": "---\na: major\n---", "config.json": { fixed: [["b"]] } }, /^\.changeset\/config\.json: .*"b"/],
])("%j is refused", async (files, message) => {
  await expect(pending(projectWith({ a: {} }, files))).rejects.toMatchObject({
    name: "UserError",
    message: expect.stringMatching(message),
  });
});
