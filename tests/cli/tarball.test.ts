import { readdirSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { ROOT } from "../support/run-cli.js";
import { tempFolder } from "../support/temp-folder.js";

test("the tarball holds the lints and the schemas and no fixtures, and passes publint and arethetypeswrong", async () => {
  const folder = tempFolder();
  const run = execa({ cwd: ROOT, preferLocal: true });
  const { stdout } = await run("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", folder]);
  const [{ filename, files }] = Object.values(JSON.parse(stdout));
  const paths = files.map(({ path }) => path);
  const lints = readdirSync(join(ROOT, "lints")).map((name) => `lints/${name}`);
  const schemas = ["src/api/schema/schema.graphql", "schemas/report.schema.json", "schemas/config.schema.json"];
  expect(paths).toEqual(expect.arrayContaining([...lints, ...schemas]));
  expect(paths.filter((path) => /^(tests|test-crates|test-outputs|witnesses|examples)\//.test(path))).toEqual([]);

  await run("publint", ["run", join(folder, filename), "--strict"]);
  await run("attw", [join(folder, filename), "--profile", "esm-only", "--no-definitely-typed"]);
});
