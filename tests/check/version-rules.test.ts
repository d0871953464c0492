import { inc, satisfies } from "semver";
import { describe, expect, test } from "vitest";
import { declaredUpdate } from "../../src/check/declared-update.js";
import { pendingChangesets } from "../../src/check/pending-changesets.js";
import { minimumVersion } from "../../src/check/version-rules.js";
import { updateBetween } from "../../src/packages/update-between.js";
import { tempFolder, under } from "../support/temp-folder.js";

test.each([
  ["1.2.3", "1.2.3", "patch"],
  ["1.2.3", "1.2.4", "patch"],
  ["1.2.3", "1.3.0", "minor"],
  ["1.2.3", "2.0.0", "major"],
  ["0.2.3", "0.2.4", "minor"],
  ["0.2.3", "0.3.0", "major"],
  ["0.0.3", "0.0.4", "major"],
  ["0.0.3", "0.0.3", "patch"],
  ["1.2.3", "2.0.0-beta.1", "major"],
  ["1.2.3", "1.2.4-rc.0", "patch"],
  ["2.0.0-beta.1", "2.0.0-beta.2", "major"],
  ["2.1.0-beta.1", "2.1.0", "minor"],
  ["2.0.0", "2.0.0-beta.1", "patch"],
  ["2.0.0", "1.0.0", "patch"],
])("%s to %s is %s", (baseline, current, update) => {
  expect(updateBetween(baseline, current)).toBe(update);
});

test("an update is major exactly where npm's caret range ends", () => {
  for (const baseline of ["0.0.0", "0.0.2", "0.1.0", "0.3.4", "1.0.0", "2.3.4"]) {
    for (const current of ["patch", "minor", "major"].map((part) => inc(baseline, part))) {
      expect(updateBetween(baseline, current) === "major", current).toBe(!satisfies(current, `^${baseline}`));
    }
  }
});

test.each([
  ["1.2.3", ["1.2.4", "1.3.0", "2.0.0"]],
  ["0.2.3", ["0.2.4", "0.2.4", "0.3.0"]],
  ["0.0.3", ["0.0.4", "0.0.4", "0.0.4"]],
  ["1.3.0-rc.1", ["1.3.0", "1.3.0", "2.0.0"]],
])("the smallest versions after %s are %j", (baseline, versions) => {
  expect(["patch", "minor", "major"].map((update) => minimumVersion(baseline, update))).toEqual(versions);
});

test.each([
  ["1.0.0", "1.0.0", { pendingBump: "minor" }, "minor", "changesets"],
  ["0.4.0", "0.4.0", { pendingBump: "minor" }, "major", "changesets"],
  ["1.0.0", "2.0.0", { pendingBump: "patch" }, "major", "changesets"],
  ["0.4.0", "1.0.0", { releaseType: "minor", pendingBump: "major" }, "minor", "release-type"],
  ["1.0.0", "1.1.0", {}, "minor", "manifest"],
])("%s to %s with %j declares %s", (baseline, current, declaration, update, declaredBy) => {
  expect(declaredUpdate(baseline, current, declaration)).toEqual({ declaredUpdate: update, declaredBy });
});

describe("changesets", () => {
  const pending = (files) => {
    const root = tempFolder(under(".changeset", files));
    return pendingChangesets(root, root);
  };

  test("the largest pending bump counts, and a fixed group shares it", async () => {
    const bumpOf = await pending({
      "README.md": "# Changesets",
      "config.json": { fixed: [["@s/*", "!@s/apart"]] },
      "pre.json": { mode: "pre", changesets: ["spent"] },
      "one.md": '\uFEFF---\r\n"@s/a": patch\r\nb: none\r\n---\r\n\r\nText\r\n',
      "two.md": "---\n'@s/a': minor\n---\n",
      "empty.md": "---\n---\n",
      "spent.md": "---\nb: major\n---\n",
    });
    expect(["@s/a", "@s/other", "@s/apart", "b"].map(bumpOf)).toEqual(["minor", "minor", undefined, undefined]);
  });

  test.each([
    ["Text", ".changeset/bad.md: the changeset has no front matter"],
    ["---\na: huge\n---", "the bump of a is not major"],
    ["---\n@s/a: major\n---", ".changeset/bad.md:2:1: not valid YAML"],
  ])("%j is refused", async (text, message) => {
    await expect(pending({ "bad.md": text })).rejects.toThrow(message);
  });
});
