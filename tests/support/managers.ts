import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { execa } from "execa";

const require = createRequire(import.meta.url);
const inPackage = (name, file) => join(dirname(require.resolve(name)), file);

export const PROGRAMS = {
  pnpm: inPackage("pnpm", "bin/pnpm.cjs"),
  yarn: inPackage("@yarnpkg/cli-dist/package.json", "bin/yarn.js"),
  changeset: inPackage("@changesets/cli/package.json", "bin.js"),
};

/** The settings of whichever manager runs the tests must not reach the one under test. */
export function managerEnv(cwd) {
  const inherited = Object.keys(process.env).filter((name) => /^(npm_|pnpm_|yarn_)/i.test(name));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    npm_config_offline: "true",
    npm_config_update_notifier: "false",
    npm_config_audit: "false",
    YARN_ENABLE_NETWORK: "0",
    YARN_ENABLE_TELEMETRY: "0",
    YARN_ENABLE_HARDENED_MODE: "0",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
    YARN_ENABLE_GLOBAL_CACHE: "0",
    YARN_GLOBAL_FOLDER: join(cwd, ".yarn", "global"),
  };
}

/** Runs the real `npm`, `pnpm`, `yarn` or `changeset`, with no network, and gives its output. */
export async function runTool(name, cwd, ...args) {
  const command = name === "npm" ? ["npm", args] : [process.execPath, [PROGRAMS[name], ...args]];
  return (await execa(...command, { cwd, env: managerEnv(cwd), stdin: "ignore" })).stdout;
}

/** The files by which a project shows its manager, for a workspace with these patterns. */
export function workspaceRoot(manager, patterns, manifest = {}) {
  const root = { name: "root", private: true, ...manifest };
  if (manager === "pnpm") return { "package.json": root, "pnpm-workspace.yaml": { packages: patterns } };
  const own = manager === "yarn" ? { ".yarnrc.yml": "", "yarn.lock": "" } : {};
  return { "package.json": { ...root, workspaces: patterns }, ...own };
}
