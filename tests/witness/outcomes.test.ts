import { expect, test } from "vitest";
import { runLints } from "../../src/lint/run-lint.js";
import { attemptsOf } from "../../src/prove/attempts.js";
import { nothingCompiled } from "../../src/prove/compile.js";
import { outcomesOf } from "../../src/prove/outcomes.js";
import { comparePackages, defaultLints, versions } from "../support/compare-packages.js";

const { withDiff } = comparePackages();

test("a control that two attempts share is compiled for the first, though the second is known to need none", async () => {
  const verdicts = await withDiff(versions("export declare function size(): «number¦string»;"), async (diff) => {
    const [candidate] = runLints(defaultLints, diff);
    const plain = attemptsOf(diff, candidate).plain();
    const spoilt = { ...plain, control: plain.control, code: `${plain.code}unknownName;\n` };
    const compiled = nothingCompiled();
    compiled.errors.baseline.set(spoilt, [{ code: 2304, message: "Cannot find name 'unknownName'.", line: 0 }]);

    const [{ outcomes }] = await outcomesOf(diff, [{ whole: [plain, spoilt], sifted: [], sieve: "current" }], compiled);
    return outcomes.filter(({ attempt }) => attempt === plain).map(({ verdict }) => verdict);
  });

  expect(verdicts).toEqual(["proven"]);
});

test("an error that the compiler gives once for a program is no proof where another file has taken it in the baseline", async () => {
  const text = `type Endless<T> = T extends unknown[] ? Endless<[...T, 1]> | 1 : never;
    export interface Box<T> { content: Endless<T> } export declare function size(): «number¦string»;`;
  const verdicts = await withDiff(versions(text), async (diff) => {
    const [candidate] = runLints(defaultLints, diff);
    const plain = attemptsOf(diff, candidate).plain();
    const [taker, witness] = ["first", "second"].map((name) => ({
      ...plain,
      origin: {},
      control: undefined,
      code: `import * as pkg from "pkg";\ndeclare const ${name}: pkg.Box<[]>;\n// use\nvoid ${name}.content;\n`,
    }));
    const chunk = [
      { whole: [], sifted: [taker], sieve: "baseline" },
      { whole: [witness], sifted: [], sieve: "current" },
    ];

    return (await outcomesOf(diff, chunk, nothingCompiled()))[1].outcomes.map(({ verdict }) => verdict);
  });

  expect(verdicts).toEqual(["invalid"]);
});
