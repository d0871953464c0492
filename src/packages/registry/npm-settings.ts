import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { env, execPath } from "node:process";
import Config from "@npmcli/config";
import npm from "@npmcli/config/lib/definitions/index.js";

/** By npm's names, as in `.npmrc`. */
export type NpmSettings = Record<string, unknown>;

/** What bears on a request, and on where the settings are found. To apply the rest would change the environment. */
const KNOWN = [
  ..."registry scope replace-registry-host cache offline prefer-offline prefer-online".split(" "),
  ..."proxy https-proxy noproxy ca cafile cert key strict-ssl local-address maxsockets".split(" "),
  ..."fetch-retries fetch-retry-factor fetch-retry-mintimeout fetch-retry-maxtimeout fetch-timeout".split(" "),
  ..."prefix userconfig globalconfig".split(" "),
];
const OF_ONE_REGISTRY = /^(@.*:registry$|\/\/)/;
/** npm's own pauses between tries add up to more than a minute when a registry is down. */
const PAUSES = { "fetch-retry-mintimeout": 250, "fetch-retry-maxtimeout": 2000 };

export const PUBLIC_REGISTRY: string = String(npm.definitions.registry?.default);

/** npm would search upward from the working directory for the project, which is known here. */
class ProjectConfig extends Config {
  override async loadLocalPrefix(): Promise<void> {}
}

/** What npm would use in the folder `project`, from the environment and from every `.npmrc`. */
export async function npmSettings(project: string): Promise<NpmSettings> {
  const config = new ProjectConfig({
    definitions: Object.fromEntries(KNOWN.map((key) => [key, npm.definitions[key]])),
    shorthands: {},
    flatten: npm.flatten,
    npmPath: npmFolder(),
    argv: [],
    // Under `prepublishOnly`, the flags of `npm publish` arrive in the environment.
    env: Object.fromEntries(Object.entries(env).filter(([name]) => !/^npm_config_(global|location)$/i.test(name))),
    cwd: project,
  });
  config.localPrefix = project;
  await config.load();

  const settings: NpmSettings = {};
  for (const [source, { data, raw }] of config.data) {
    for (const key of Object.keys(data).filter((each) => KNOWN.includes(each) || OF_ONE_REGISTRY.test(each))) {
      const written = String(raw?.[key] ?? "");
      const isRelativeFile = source === "project" && /\b(ca|cert|key)file$/.test(key) && /^[^~$]/.test(written);
      settings[key] = isRelativeFile ? resolve(project, written) : data[key];
    }
  }
  return Object.keys(PAUSES).every((key) => config.isDefault(key)) ? { ...settings, ...PAUSES } : settings;
}

/** The options that npm's libraries take. */
export function fetchOptions(settings: NpmSettings): Record<string, unknown> {
  return npm.flatten(settings);
}

/** Its own `npmrc` says where the global one is, under Homebrew and on Windows. */
function npmFolder(): string {
  const beside = join(dirname(execPath), "node_modules", "npm");
  const running = env.npm_execpath?.endsWith("npm-cli.js") ? [resolve(env.npm_execpath, "..", "..")] : [];
  return [...running, resolve(execPath, "..", "..", "lib", "node_modules", "npm")].find(existsSync) ?? beside;
}
