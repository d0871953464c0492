// Runs `pnpm test`, `pnpm review`, `pnpm rename-lint` and `pnpm query` on a fresh build.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import "./build.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const [command, ...args] = process.argv.slice(2).filter((arg) => arg !== "--");
const run = (...argv) => spawnSync(process.execPath, argv, { cwd: root, stdio: "inherit" }).status ?? 1;

// The whole suite, a shard of it or a file of it runs through vitest. Any other test run is about lints, and goes
// straight to the CLI, which starts sooner.
const VITEST_ARGUMENT = /^(\.\/)?tests[\\/]|^(-t|--(shard|reporter|bail|coverage))\b/;
const isForVitest = command === "test" && (args.length === 0 || args.some((arg) => VITEST_ARGUMENT.test(arg)));
const changesSnapshots =
  command === "test"
    ? args.some((arg) => /^(-u|--update|--review)$/.test(arg))
    : !["query", "places"].includes(command);

// Ctrl-C reaches the child too, which needs a moment to clean up.
process.on("SIGINT", () => {});
process.exitCode = isForVitest
  ? run("node_modules/vitest/vitest.mjs", "run", ...args)
  : run("dist/cli/main.js", command, ...args);

// A lint's page in docs/ quotes its snapshot. Exit code 2 is a refusal, such as that of an update in CI.
if (changesSnapshots && process.exitCode !== 2 && !process.env.CI) {
  process.exitCode = Math.max(process.exitCode, run("scripts/generate.mjs"));
}
