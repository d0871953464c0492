import { closeSync, openSync, readFileSync } from "node:fs";
import { platform } from "node:os";
import { join } from "node:path";
import { execa, execaSync } from "execa";
import { UserError } from "../../user-error.js";
import { WITHOUT_HOOK_SETTINGS } from "../git.js";
import type { LocatedPackage } from "../located-package.js";
import type { Run } from "../run.js";
import { commandOfManager, placeOf } from "./needs-build.js";

const LINES_SHOWN = 20;
/** Leads a process group of its own, and ends the whole group when it is told to end. */
const SUPERVISOR = `trap 'trap - TERM; kill 0' TERM; /bin/sh -c "$1" & wait $!`;

const ENVIRONMENT = {
  ...WITHOUT_HOOK_SETTINGS,
  // The script that started the check has left these, and they lead back to the user's own folder.
  npm_config_local_prefix: undefined,
  npm_config_workspace: undefined,
  npm_config_workspaces: undefined,
  npm_config_dry_run: undefined,
  NPM_CONFIG_WORKSPACE_DIR: undefined,
  INIT_CWD: undefined,
  PROJECT_CWD: undefined,
  // No daemon may outlive the check.
  NX_DAEMON: "false",
  TURBO_DAEMON: "false",
};

/** pnpm would otherwise take the lent node_modules for an outdated install. npm warns of the setting. */
const FOR_PNPM = { npm_config_verify_deps_before_run: "false", pnpm_config_verify_deps_before_run: "false" };

/** Runs the user's build command in `directory`, the copy of `located`. */
export async function runBuild(
  command: string,
  directory: string,
  located: LocatedPackage,
  hasLentPackages: boolean,
  run: Run,
): Promise<void> {
  run.progress(`building ${located.label}`);
  // A file and no pipe, so that a process which the build leaves behind cannot hold this one up.
  const log = join(run.scratch.folder(), "build.log");
  // execa's types name only the first few descriptors, and it passes on any.
  const output = openSync(log, "a") as 3;
  const isWindows = platform() === "win32";
  const child = execa(isWindows ? command : "/bin/sh", isWindows ? [] : ["-c", SUPERVISOR, "build", command], {
    shell: isWindows,
    detached: !isWindows,
    cwd: directory,
    preferLocal: true,
    env: { ...ENVIRONMENT, ...(commandOfManager(located) === "pnpm" && FOR_PNPM), PWD: directory },
    stdio: ["ignore", output, output],
    buffer: false,
    reject: false,
    cancelSignal: isWindows ? undefined : run.signal,
  });
  // Windows has no process groups, and to end the shell would leave the build running.
  const endTree = (): void => void execaSync("taskkill", ["/pid", String(child.pid), "/t", "/f"], { reject: false });
  if (isWindows) run.signal?.addEventListener("abort", endTree);
  const result = await child.finally(() => {
    run.signal?.removeEventListener("abort", endTree);
    closeSync(output);
  });
  run.signal?.throwIfAborted();
  if (!result.failed) return;
  const lastLines = readFileSync(log, "utf8").trimEnd().split("\n").slice(-LINES_SHOWN).join("\n");
  throw new UserError(
    `the build command \`${command}\` failed (${result.signal ?? `exit ${result.exitCode}`})\n${lastLines}`.trim(),
    {
      place: placeOf(located),
      help: hasLentPackages ? adviceOnPackages(command, located) : "see whether the command works in a fresh clone",
    },
  );
}

function adviceOnPackages(command: string, located: LocatedPackage): string {
  const manager = commandOfManager(located);
  return located.origin === "git"
    ? `it ran with the packages that are installed today; to get the commit's own, give --build "${manager} install && ${command}"`
    : `it ran in a copy of the project with the packages installed here; run \`${manager} install\`, and see whether it works in the project`;
}
