import { devNull } from "node:os";
import { execa } from "execa";

export interface GitResult {
  failed: boolean;
  stdout: string;
  /** The first line of its complaint. */
  reason: string;
}

/** Each of these would write to the user's repository, run their hooks, or leave files out. */
const SETTINGS = [
  "core.sparseCheckout=false",
  "core.splitIndex=false",
  "core.fsmonitor=false",
  "core.autocrlf=false",
  "core.longpaths=true",
  `core.hooksPath=${devNull}`,
];

/** In a git hook these name the repository by a path that holds only from the hook's own folder. */
export const WITHOUT_HOOK_SETTINGS: Record<string, undefined> = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
};

/** It resolves whatever the exit code, and where there is no git. */
export async function git(
  cwd: string,
  args: readonly string[],
  { signal, env }: { signal?: AbortSignal; env?: Record<string, string> } = {},
): Promise<GitResult> {
  const result = await execa("git", [...SETTINGS.flatMap((setting) => ["-c", setting]), ...args], {
    cwd,
    env: { ...WITHOUT_HOOK_SETTINGS, GIT_LFS_SKIP_SMUDGE: "1", GIT_TERMINAL_PROMPT: "0", ...env },
    stdin: "ignore",
    reject: false,
    cancelSignal: signal,
  });
  signal?.throwIfAborted();
  const reason = result.code === "ENOENT" ? "git is not on the PATH" : (result.stderr?.split(/\r?\n/)[0] ?? "");
  return { failed: result.failed, stdout: result.failed ? "" : result.stdout, reason };
}
