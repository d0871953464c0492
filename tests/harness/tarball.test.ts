import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { execa, execaNode } from "execa";
import { extract } from "tar";
import { expect, test } from "vitest";
import { toolRoot } from "../../src/tool-root.js";
import { filesIn } from "./support/files-in.js";
import { LOCAL, samplePack } from "./support/sample-pack.js";

/** Unpacks the tarball as npm would. Its dependencies are linked from this checkout, so no registry is needed. */
async function install(root) {
  const packed = await execa("npm", ["pack", "--ignore-scripts", "--pack-destination", root], { cwd: toolRoot() });
  const folder = join(root, "node_modules", "semver-witness");
  mkdirSync(folder, { recursive: true });
  await extract({ file: join(root, packed.stdout.split("\n").at(-1)), cwd: folder, strip: 1 });
  const { dependencies, bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const name of [...Object.keys(dependencies), "vitest"]) {
    mkdirSync(dirname(join(root, "node_modules", name)), { recursive: true });
    symlinkSync(realpathSync(join(toolRoot(), "node_modules", name)), join(root, "node_modules", name), "junction");
  }
  return join(folder, bin["semver-witness"]);
}

test("a team follows the tutorial and docs/packs.md, from the tarball to a finding of its own", async () => {
  const project = samplePack({ "package.json": '{ "name": "sdk", "version": "1.0.0", "type": "module" }' });
  const bin = await install(project.root);
  const options = { cwd: project.root, env: LOCAL, reject: false, ipc: false, nodeOptions: [], all: true };
  const run = async (script, line, exitCode) => {
    const result = await execaNode(script, line.split(" "), options);
    expect(result.exitCode, result.all).toBe(exitCode);
    return result.stdout;
  };

  const tutorial = readFileSync(join(toolRoot(), "docs/tutorial.md"), "utf8");
  const [first, ...rest] = tutorial.matchAll(/^npx semver-witness ([^#\n]*)(# fails)?/gm);
  await run(bin, first[1], 0);
  const [, schema] = /\$schema=(.*)/.exec(project.read("lints/beta_function_missing.yaml"));
  expect(JSON.parse(project.read(`lints/${schema}`)).required).toContain("query");
  expect(await run(bin, "test", 1)).toContain("a placeholder is left");

  project.write(filesIn("docs/tutorial.md"));
  let printed = "";
  for (const [, command, fails] of rest) printed += await run(bin, command.trim(), fails ? 1 : 0);
  for (const text of ['tags=["beta"]', "new finding: stream", /^```text\n(.*?)```$/ms.exec(tutorial)[1]]) {
    expect(printed).toContain(text);
  }

  project.write(filesIn("docs/packs.md"));
  const approved = project.read("test-outputs/beta_function_missing.json5");
  const vitest = join(toolRoot(), "node_modules/vitest/vitest.mjs");
  project.remove("test-outputs");
  expect(await run(vitest, "run --reporter=verbose", 1)).toMatch(/×.*lints > beta_function_missing/);
  await run(vitest, "run -u", 0);
  expect(project.read("test-outputs/beta_function_missing.json5")).toBe(approved);

  const release = (version, text) => ({
    [`${version}/package.json`]: JSON.stringify({ name: "sdk", version, types: "index.d.ts" }),
    [`${version}/index.d.ts`]: `export declare function get(): void;\n${text}`,
  });
  project.write({
    ...release("1.0.0", "/** @beta */\nexport declare function poll(): void;\n"),
    ...release("1.0.1", ""),
  });
  const report = JSON.parse(await run(bin, "check --baseline ./1.0.0 --current ./1.0.1 --format json", 1));
  expect(report.packages[0].findings).toMatchObject([
    { lint: "beta_function_missing", path: "poll", witness: { status: "proven" } },
  ]);
});

test("the example pack passes its tests, and has no needless filter", async () => {
  const copy = samplePack({});
  cpSync(join(toolRoot(), "examples", "house-rules"), copy.root, { recursive: true });
  const shown = Object.entries(filesIn("docs/tutorial.md"));
  expect(shown).toHaveLength(3);
  expect(copy.files()).toMatchObject(Object.fromEntries(shown));
  for (const args of [["test"], ["test", "--mutate"]]) {
    const { exitCode, stdout } = await copy.cli(args, { env: { CI: "true" } });
    expect(exitCode, stdout).toBe(0);
  }
});
