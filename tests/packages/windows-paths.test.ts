import { expect, test, vi } from "vitest";
import { leadsOutside } from "../../src/packages/manifest-paths.js";
import { parseSource } from "../../src/packages/package-source.js";
import { ancestors, isInNodeModules, isWithin, relativePath } from "../../src/packages/paths.js";
import { locateMember } from "../../src/packages/workspace/locate-member.js";
import { workspaceTarget } from "../../src/packages/workspace/published-range.js";

vi.mock("node:path", async (original) => {
  const { win32, posix } = await original();
  return { ...win32, win32, posix };
});

test.each([
  ["C:\\a\\b", ["C:\\a\\b", "C:\\a", "C:\\"]],
  ["\\\\server\\share\\a", ["\\\\server\\share\\a", "\\\\server\\share\\"]],
])("the folders above %s end at its root", (folder, expected) => {
  expect(ancestors(folder)).toEqual(expected);
});

test.each([
  ["C:\\repo\\src\\a.ts", true],
  ["c:/REPO/src/a.ts", true],
  ["C:\\repo\\..cache", true],
  ["C:\\repository", false],
  ["C:\\repo\\..\\other", false],
  ["D:\\repo\\a.ts", false],
])("%s lies in C:\\repo: %s", (path, expected) => {
  expect(isWithin("C:\\repo", path)).toBe(expected);
});

test("a relative path has forward slashes, also where the compiler has spelled the other", () => {
  expect(relativePath("C:\\repo\\libs", "c:/repo/libs/a/index.d.ts")).toBe("a/index.d.ts");
  expect(relativePath("C:\\repo", "c:\\Repo\\")).toBe(".");
});

test("node_modules is found between either kind of slash", () => {
  const paths = ["C:\\a\\node_modules\\b", "C:/a/node_modules/b", "C:\\a\\my_node_modules\\b"];
  expect(paths.map(isInNodeModules)).toEqual([true, true, false]);
});

test.each([
  ["..\\old", { kind: "folder", path: "C:\\old" }],
  ["D:\\old", { kind: "folder", path: "D:\\old" }],
  ["D://old", { kind: "folder", path: "D:\\old" }],
  ["old\\", { kind: "folder", path: "C:\\repo\\old" }],
  ["origin/main", { kind: "git", ref: "origin/main" }],
  ["@scope/pkg@1.0.0", { kind: "registry", name: "@scope/pkg" }],
])("the source %s is %j", (text, source) => {
  expect(parseSource(text, "C:\\repo")).toMatchObject(source);
});

test("a path in a manifest or a tarball may not leave the package by a backslash or a drive", () => {
  const paths = ["a\\..\\..\\b", "C:\\b", "\\\\server\\b", "a\\..\\b"];
  expect(paths.map(leadsOutside)).toEqual([true, true, true, false]);
});

test("a member is found by a relative range, and is labelled with forward slashes", () => {
  const member = { directory: "C:\\repo\\libs\\b", manifest: { name: "b" } };
  const workspace = { root: "C:\\repo", members: [member] };
  expect(workspaceTarget("b", "workspace:../b", "C:\\repo\\libs\\a", workspace).member).toBe(member);
  const root = { origin: "work-tree", directory: "C:\\repo", nearby: "C:\\repo", label: "..\\repo", workspace };
  expect(locateMember(root, member.directory).label).toBe("../repo/libs/b");
});
