import { expect, onTestFinished, test } from "vitest";
import { approvedPack, functions, GONE, pairFiles } from "./support/sample-pack.js";

test("watch mode reruns the pair that was saved, survives a broken lint, and ends on Ctrl-C", async () => {
  const sample = await approvedPack({ ...GONE, ...pairFiles("calm", functions("a", "b"), functions("a", "b")) });
  const child = sample.cli(["test", "--watch"]);
  onTestFinished(() => void child.kill());
  const lines = child[Symbol.asyncIterator]();
  const until = async (pattern) => {
    let text = "";
    while (!pattern.test(text)) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`the watcher ended after:\n${text}`);
      text += `${value}\n`;
    }
    return text;
  };

  expect(await until(/watching/)).toContain("passed: 1 lint on 2 pairs (2 not run again)");
  sample.write({ "test-crates/calm/new/index.ts": functions("a") });
  expect(await until(/watching/)).toMatch(
    /changed: test-crates\/calm\/new\/index.ts[\s\S]*new finding: b[\s\S]*\(1 not run again\)/,
  );
  sample.edit("lints/gone.yaml", "level:", "levle:");
  await until(/unknown key "levle"[\s\S]*watching/);
  child.kill("SIGINT");
  // Windows has no signals, and ends the process at once.
  expect(await child).toMatchObject(process.platform === "win32" ? { signal: "SIGINT" } : { exitCode: 130 });
});
