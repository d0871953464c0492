import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { openCompiler } from "../../src/compiler/compiler.js";
import { giveHeadStart } from "../../src/compiler/head-start.js";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();

test("a compiler with a head start works, even if its first answer came while the event loop ran", async () => {
  const headStart = await giveHeadStart();
  await setTimeout(2000);
  const compiler = openCompiler({ headStart, timeLimitSeconds: 60 });
  onTestFinished(() => compiler.close());
  const found = await findings(versions("export declare function use(id: «string | number¦string»): void;"), {
    compiler,
  });

  expect(compiler.pid).toBe(headStart.child.pid);
  expect(found.map(summary)).toEqual(["parameter_type_narrowed use(id): proven"]);
});
