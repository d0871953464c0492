import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { locateCurrent } from "../../src/check/locate-current.js";
import { lastRelease } from "../../src/packages/registry/last-release.js";
import { releaseHistory } from "../../src/packages/release-history.js";
import { commitAll } from "../support/git-repository.js";
import { isolateSettings, plainRegistry } from "../support/plain-registry.js";
import { testRun } from "../support/prepare.js";
import { denied } from "../support/run-cli.js";
import { packageOf, tempFolder, under, writeTree } from "../support/temp-folder.js";

const BY_ROBOT = { ".releaserc.json": { branches: ["main"] } };

/** `published` lists the oldest first. A `!` marks one as deprecated, and `=TAG` gives it a dist-tag. */
async function baselineOf(version, published, { files, gitTags = [] } = {}) {
  const entries = published.split(" ").map((text) => /^([^!=]+)(!?)(?:=(.*))?$/.exec(text));
  const releases = entries
    .map(([, one, mark]) => ({ name: "pkg", version: one, isDeprecated: mark === "!" }))
    .reverse();
  const tags = {
    latest: releases[0].version,
    ...Object.fromEntries(entries.flatMap(([, one, , tag]) => (tag ? [[tag, one]] : []))),
  };
  const [folder, run] = [tempFolder({ ...packageOf([], { version }), ...files }), testRun()];
  for (const tag of gitTags) commitAll(folder, tag);
  const history = releaseHistory(await locateCurrent(undefined, folder, run), "pkg", run);
  const { release, notes } = await lastRelease({ releases, tags, isUnconfirmed: false }, version, history);
  return [release.version, notes.join("; ")];
}

describe("the last release", () => {
  test.each([
    ["1.1.0", "1.0.0 1.1.0", "1.1.0", /^$/],
    ["1.2.0-beta.2", "1.1.0=latest 1.2.0-beta.1", "1.1.0", /^$/],
    ["1.1.1", "1.1.0 2.0.0", "1.1.0", /^$/],
    ["1.1.0", "1.1.0 2.0.0", "1.1.0", /The latest release is 2\.0\.0/],
    ["3.0.0-rc.2", "3.0.0-rc.0 3.0.0-rc.1", "3.0.0-rc.1", /only prereleases/],
    ["1.2.2", "1.2.0 1.2.1!", "1.2.0", /1\.2\.1 is deprecated/],
    ["1.2.2", "1.2.0=latest 1.2.1", "1.2.0", /1\.2\.1 was withdrawn/],
    ["2.0.1", "1.2.0=latest 2.0.0!", "1.2.0", /2\.0\.0 is deprecated/],
    ["2.0.1", "1.2.0=latest 2.0.0", "2.0.0", /^$/],
    ["1.3.1", "1.2.0=latest 1.3.0=next", "1.3.0", /^$/],
    ["1.0.2", "0.9.0 1.0.0! 1.0.1! 2.0.0", "1.0.1", /^is deprecated$/],
    ["0.0.0-development", "1.0.0 1.1.0=latest 2.0.0=next", "1.1.0", /not kept up to date/],
  ])("of %s among %s is %s", async (version, published, expected, note) => {
    expect(await baselineOf(version, published)).toEqual([expected, expect.stringMatching(note)]);
  });

  test.each([
    ["semantic-release's config", "1.0.0", { files: BY_ROBOT }, "2.0.0"],
    ["its workflow", "1.0.1-beta", { files: { ".github/workflows/a.yml": "run: npx semantic-release" } }, "2.0.0"],
    ["a later tag", "1.0.0", { gitTags: ["v1.0.0", "v1.5.0"] }, "1.5.0"],
    ["the tags of a maintenance branch", "0.0.0-development", { files: BY_ROBOT, gitTags: ["v1.5.0"] }, "1.5.0"],
    ["another package's tag", "1.0.0", { gitTags: ["other@2.0.0"] }, "1.0.0"],
    ["the version that is being published", "1.5.1", { files: BY_ROBOT }, "1.5.0"],
    [
      "a version that is committed",
      "1.5.0",
      { files: { ".releaserc": "plugins: ['@semantic-release/git']" } },
      "1.5.0",
    ],
  ])("behind the registry, with %s", async (_, version, project, expected) => {
    expect((await baselineOf(version, "1.0.0 1.5.0 2.0.0", project))[0]).toBe(expected);
  });

  describe("of a workspace's member, with a later tag that names no package", () => {
    const member = (name, version) => under(`libs/${name}`, packageOf([], { name, version }));
    const baselineAfter = async (tagged, later = {}) => {
      const root = tempFolder({ "package.json": { private: true, workspaces: ["libs/*"] }, ...tagged });
      writeTree(commitAll(root, "v1.5.0"), later);
      const releases = ["1.5.0", "1.0.0"].map((version) => ({ name: "pkg", version }));
      const run = testRun();
      const history = releaseHistory(await locateCurrent(undefined, join(root, "libs/pkg"), run), "pkg", run);
      return (await lastRelease({ releases, tags: {} }, "1.0.0", history)).release.version;
    };

    test("is that tag's where no version is committed", async () => {
      expect(await baselineAfter({ ...member("pkg", "1.0.0"), ...member("other", "1.0.0") })).toBe("1.5.0");
    });

    test("is its own where the tag released another member", async () => {
      expect(await baselineAfter({ ...member("pkg", "1.0.0"), ...member("other", "1.5.0") })).toBe("1.0.0");
    });

    test("is its own where it came after the tag", async () => {
      expect(await baselineAfter(member("other", "1.0.0"), member("pkg", "1.0.0"))).toBe("1.0.0");
    });
  });

  test("a version below every release is not taken for a new package", async () => {
    await expect(baselineOf("0.1.0", "1.0.0 2.0.0")).rejects.toThrow("the newest is 2.0.0");
  });
});

describe("a check", () => {
  const checkIn = async (cwd, options, published) => {
    isolateSettings({ npm_config_registry: (await plainRegistry(published ?? { name: "other" })).url });
    return check({ cwd, cacheDirectory: tempFolder(), ...options });
  };

  test("fails for a break that a withdrawn release had too, and says why", async () => {
    const versions = { "2.3.0": { exported: ["open", "close"] }, "2.3.1": { exported: ["open"], deprecated: "no" } };
    const cwd = tempFolder(packageOf(["open"], { version: "2.3.2" }));
    const [report] = (await checkIn(cwd, {}, { versions })).packages;
    expect([denied(report), report.notes]).toEqual([
      ["close"],
      ["pkg@2.3.0 is the baseline, since 2.3.1 is deprecated"],
    ]);
  });

  test("stops where the registry lacks a package that was released before", async () => {
    const tagged = writeTree(commitAll(tempFolder(packageOf([])), "v1.0.0"), packageOf([], { version: "1.1.0" }));
    await expect(checkIn(tagged)).rejects.toThrow("though the tag v1.0.0 is a release of it");
    const logged = tempFolder({
      ...packageOf(["a"], { version: "1.1.0" }),
      "CHANGELOG.md": "## 1.1.0\n## [1.0.3] - May",
    });
    await expect(checkIn(logged)).rejects.toThrow("though CHANGELOG.md lists 1.0.3");
    expect(await checkIn(logged, { requireBaseline: false })).toMatchObject({ passed: true, warnings: [] });
  });

  test("passes a first release that `npm version` has tagged, and warns of a high version", async () => {
    const first = commitAll(tempFolder({ ...packageOf(["a"]), "CHANGELOG.md": "## 1.0.0" }), "v1.0.0");
    expect(await checkIn(first)).toMatchObject({ passed: true, warnings: [] });
    const renamed = commitAll(tempFolder(packageOf(["a"], { name: "before", version: "4.1.0" })), "v4.1.0");
    expect(await checkIn(writeTree(renamed, packageOf(["a"], { version: "4.2.0" })))).toMatchObject({
      passed: true,
      warnings: [expect.stringContaining("4.2.0 does not look like a first release")],
    });
  });
});
