import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { check } from "../../src/check/check.js";
import { findInstalled } from "../../src/packages/dependencies/find-installed.js";
import { readPackage } from "../../src/packages/read-package.js";
import { findReleases } from "../../src/packages/registry/find-releases.js";
import { redact } from "../../src/packages/registry/redact.js";
import { releaseTarball } from "../../src/packages/registry/release-tarball.js";
import { commitAll } from "../support/git-repository.js";
import { prepare, testRun } from "../support/prepare.js";
import { denied } from "../support/run-cli.js";
import { packageOf, tempFolder, under } from "../support/temp-folder.js";
import { startRegistry } from "../support/test-registry.js";

const registry = await startRegistry();
beforeAll(async () => {
  for (const [name, value] of Object.entries(registry.env)) vi.stubEnv(name, value);
  for (const version of ["1.0.0", "1.1.0", "2.0.0"]) await registry.publish(packageOf(["a"], { version }));
  await registry.publish(packageOf(["a"], { version: "1.2.0-beta.1" }), "next");
});
afterAll(() => registry.stop());

const access = () => ({ project: tempFolder() });
const downloads = () => registry.requests.filter((path) => path.endsWith(".tgz"));

describe("finding a release", () => {
  test("a dist-tag may name a prerelease", async () => {
    expect(await findReleases("pkg", "next", access(), testRun())).toMatchObject([{ version: "1.2.0-beta.1" }]);
  });

  test.each(["file:.", "./folder", "user/repository", "a.tgz"])("%s is never asked for", async (wanted) => {
    await expect(findReleases("pkg", wanted, access(), testRun())).rejects.toThrow(
      "not a version, a range or a dist-tag",
    );
  });
});

describe("the cache", () => {
  test("is filled once by parallel runs, spares the registry, and mends itself", async () => {
    const cache = tempFolder();
    const [release] = await findReleases("pkg", "1.0.0", access(), testRun());
    const fetchIt = () => releaseTarball(release, access(), testRun(cache));
    await Promise.all([fetchIt(), fetchIt()]);
    expect(readdirSync(join(cache, "releases-v1"))).toEqual([expect.stringMatching(/^sha512-\w+\.tgz$/)]);

    const requests = registry.requests.length;
    const cached = await fetchIt();
    expect([cached.startsWith(cache), registry.requests.length]).toEqual([true, requests]);

    writeFileSync(cached, "damaged");
    expect(await fetchIt()).not.toBe(cached);
    expect(await fetchIt()).toBe(cached);
  });

  test("may be unusable", async () => {
    const run = testRun(join(tempFolder({ file: "" }), "file"));
    expect((await prepare("npm:^1", tempFolder(), { run })).version).toBe("1.1.0");
  });
});

describe("dependencies", () => {
  const importing = (names, manifest) => ({
    ...packageOf([], manifest),
    "index.d.ts": names.map((name) => `export * from "${name}";\n`).join(""),
  });
  const versionOf = (name, from) => readPackage(findInstalled(name, from)).version;

  test("only imported ones are fetched, each at its importer's range, and no script of any runs", async () => {
    const marks = tempFolder();
    const mark = `node -e "require('fs').writeFileSync(process.argv[1], '')" "${join(marks, "ran")}"`;
    const scripts = Object.fromEntries(
      ["preinstall", "install", "postinstall", "prepare", "prepack"].map((name) => [name, mark]),
    );
    const repository = commitAll(tempFolder(packageOf(["g"], { name: "from-git", scripts })), "v1");
    await registry.publish(packageOf(["u"], { name: "unused" }));
    await registry.publish(importing(["pkg"], { name: "middle", scripts, dependencies: { pkg: "^2.0.0" } }));
    const dependencies = {
      pkg: "~1.0.0",
      alias: "npm:middle@1",
      unused: "*",
      absent: "*",
      "from-git": `git+${pathToFileURL(repository)}`,
    };
    const top = importing(["pkg", "alias", "absent", "from-git"], { name: "top", scripts, dependencies });
    await registry.publish({ ...top, "more.d.ts": '/** For example: import "unused" */' });

    const { directory } = await prepare("top@1.0.0", tempFolder(), { install: true });
    expect(versionOf("pkg", directory)).toBe("1.0.0");
    expect(versionOf("pkg", findInstalled("alias", directory))).toBe("2.0.0");
    expect(readdirSync(join(directory, "../node_modules"))).toEqual(["alias", "pkg"]);
    expect(existsSync(join(marks, "ran"))).toBe(false);
  });

  test("both sides get the one copy of Node's types, with what that imports", async () => {
    await registry.publish(importing(["pkg"], { name: "@types/node", dependencies: { pkg: "1.1.0" } }));
    const side = (range) => importing(["node:fs"], { name: "top", devDependencies: { "@types/node": range } });
    const [root, run] = [tempFolder({ ...under("a", side("^1")), ...under("b", side("^2")) }), testRun()];
    const nodeOf = async (name) =>
      findInstalled("@types/node", (await prepare(name, root, { install: true, run })).directory);
    expect(versionOf("pkg", await nodeOf("a"))).toBe("1.1.0");
    expect(await nodeOf("b")).toBe(await nodeOf("a"));
  });

  test("a release gets no later one of a sibling than the work tree has", async () => {
    const top = importing(["sibling"], { name: "above", dependencies: { sibling: "^1.0.0 || ^2.0.0" } });
    await registry.publish(top);
    await registry.publish(packageOf(["a", "b"], { name: "sibling", version: "1.1.0" }));
    await registry.publish(packageOf(["a", "b", "c"], { name: "sibling", version: "1.2.0" }));
    const deniedWith = async (names) => {
      const cwd = tempFolder({
        "package.json": { private: true, workspaces: ["*"] },
        ...under("above", top),
        ...under("sibling", packageOf(names, { name: "sibling", version: "1.1.1" })),
      });
      return (await check({ cwd: join(cwd, "above") })).packages.flatMap(denied);
    };

    expect(await deniedWith(["a", "b"])).toEqual([]);
    expect(await deniedWith(["a"])).toEqual(["b"]);
  });

  test("the user's copy is used where it meets the range, and only there", async () => {
    const side = (range) => importing(["pkg"], { name: "top", dependencies: { pkg: range } });
    const root = tempFolder({
      ...under("node_modules/pkg", packageOf(["a"], { version: "1.0.5" })),
      ...under("met", side("^1.0.0")),
      ...under("unmet", side("^1.1.0")),
    });
    const before = downloads().length;
    expect(versionOf("pkg", (await prepare("met", root, { install: true })).directory)).toBe("1.0.5");
    expect(downloads()).toHaveLength(before);
    expect(versionOf("pkg", (await prepare("unmet", root, { install: true })).directory)).toBe("1.1.0");
  });
});

test.each([
  ["request to https://me:hunter2@host.invalid/s3cret/pkg?token=abc failed", "request to https://host.invalid failed"],
  ["//host.invalid/:_authToken=abc is wrong", "//host.invalid/:_authToken=*** is wrong"],
  ["Bearer abc.def is not a legal header value", "Bearer *** is not a legal header value"],
])("credentials are taken out of %s", (message, expected) => {
  expect(redact(message)).toBe(expected);
});
