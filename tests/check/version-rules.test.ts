import { inc, satisfies } from "semver";
import { expect, test } from "vitest";
import { declaredUpdate } from "../../src/check/declared-update.js";
import { minimumVersion } from "../../src/check/version-rules.js";
import { updateBetween } from "../../src/packages/update-between.js";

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
  ["1.0.0", "1.0.0", { pendingVersion: "1.1.0" }, "minor", "changesets"],
  ["0.4.0", "0.4.0", { pendingVersion: "0.5.0" }, "major", "changesets"],
  ["1.0.0", "2.0.0", { pendingVersion: "2.0.1" }, "major", "changesets"],
  ["0.4.0", "1.0.0", { releaseType: "minor", pendingVersion: "2.0.0" }, "minor", "release-type"],
  ["1.0.0", "1.1.0", {}, "minor", "manifest"],
])("%s to %s with %j declares %s", (baseline, current, declaration, update, declaredBy) => {
  expect(declaredUpdate(baseline, current, declaration)).toEqual({ declaredUpdate: update, declaredBy });
});
