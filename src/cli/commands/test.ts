import type { Pack } from "../../harness/pack/pack.js";
import { count } from "../../harness/pack/style.js";
import type { Shard } from "../../harness/pairs/pair.js";
import { describePackResult, describeProblem } from "../../harness/run/describe-result.js";
import { packPassed, type TestOptions, testPack } from "../../harness/run/test-pack.js";
import { UserError } from "../../user-error.js";
import { enterPack, isCi, type PackOption, print, terminalStyle, withProgress } from "../authoring-terminal.js";
import { EXIT } from "../exit-codes.js";
import { printError } from "../print-error.js";

interface Flags extends PackOption {
  pair?: string[];
  update?: boolean;
  review?: boolean;
  watch?: boolean;
  mutate?: boolean;
  shard?: string;
  cache: boolean;
}

export async function test(filters: string[], flags: Flags): Promise<void> {
  const pack = enterPack(flags);
  const { pair: pairs, update, cache } = flags;
  const options: TestOptions = { filters, pairs, update, cache, shard: parseShard(flags.shard), ci: isCi() };
  const run = flags.mutate ? mutate : flags.watch ? watch : flags.review ? testAndReview : testOnce;
  process.exitCode = (await run(pack, options)) ? EXIT.passed : EXIT.failed;
}

async function testOnce(pack: Pack, options: TestOptions): Promise<boolean> {
  const result = await withProgress((onProgress) => testPack(pack, { ...options, onProgress }));
  print(describePackResult(pack, result, terminalStyle(), options.ci));
  return packPassed(result);
}

async function testAndReview(pack: Pack, options: TestOptions): Promise<boolean> {
  const { askAbout, canAsk } = await import("../ask-about.js");
  if (options.ci || !canAsk()) return testOnce(pack, options);
  const { lints } = await withProgress((onProgress) => testPack(pack, { ...options, onProgress }));
  const { rejected } = await askAbout(
    pack,
    lints.flatMap(({ changes }) => changes),
  );
  // The verdict is that of the files as they now are. The run proposes the rejected changes anew, so they go again.
  const passed = await testOnce(pack, options);
  const { dropPending } = await import("../../harness/review/pending.js");
  for (const change of rejected) dropPending(pack, change);
  return passed;
}

async function watch(pack: Pack, options: TestOptions): Promise<boolean> {
  const { watchPack } = await import("../../harness/run/watch-pack.js");
  for await (const files of watchPack(pack)) {
    if (files.length > 0) print(["", `changed: ${files.length > 3 ? count(files.length, "file") : files.join(", ")}`]);
    try {
      await testOnce(pack, options);
    } catch (error) {
      // The next save may mend it, but not a mistake in the arguments.
      if (!(error instanceof UserError) || files.length === 0) throw error;
      printError(error);
    }
    print(["watching for changes; press Ctrl-C to stop"]);
  }
  return true;
}

async function mutate(pack: Pack, options: TestOptions): Promise<boolean> {
  const { mutatePack } = await import("../../harness/mutate/mutate-pack.js");
  const { filterCount, survivors, problems } = await withProgress((onProgress) =>
    mutatePack(pack, { ...options, onProgress }),
  );
  const style = terminalStyle();
  const passed = survivors.length + problems.length === 0;
  print([
    ...[...problems, ...survivors].flatMap((problem) => [...describeProblem(problem, style), ""]),
    `${passed ? style.colors.green("passed") : style.colors.red("failed")}: ${count(filterCount, "filter")} dropped in turn; ${survivors.length} went unnoticed`,
  ]);
  return passed;
}

function parseShard(text: string | undefined): Shard | undefined {
  if (text === undefined) return undefined;
  const [, index = 0, total = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= total) return { index, count: total };
  throw new UserError(`"${text}" is not a shard`, { help: "write INDEX/COUNT, such as 1/2; the first index is 1" });
}
