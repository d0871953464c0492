import { env } from "node:process";
import fetch from "npm-registry-fetch";
import { toolVersion } from "../../tool-version.js";
import { UserError } from "../../user-error.js";
import { managerOf } from "../package-manager.js";
import type { Run } from "../run.js";
import { fetchOptions, type NpmSettings, npmSettings, PUBLIC_REGISTRY } from "./npm-settings.js";
import { redact } from "./redact.js";
import { classicYarnSettings, readYarnrc, yarnSettings } from "./yarn-settings.js";

/** Whose settings apply. */
export interface RegistryAccess {
  /** The folder whose `.npmrc` is the project's. */
  project: string;
  /** Only for the project's own package: the registries in its `publishConfig`, which go before every file. */
  settings?: Readonly<Record<string, string>>;
}

export interface RegistryAnswer {
  body: Buffer;
  /** Whether it came from npm's cache, with no word from the registry. */
  isUnconfirmed: boolean;
}

/** The requests about one package. */
export interface RegistryClient {
  /** The registry's URL, which may hold a credential. */
  url: string;
  isOffline: boolean;
  /** Whether the user has asked to make do with npm's cache. */
  acceptsCache: boolean;
  /** Rejects with the errors of npm's libraries, which have a `code`. */
  get(uri: string, options?: Record<string, unknown>): Promise<RegistryAnswer>;
}

export async function registryClient(name: string, access: RegistryAccess, run: Run): Promise<RegistryClient> {
  const ofNpm = await run.once(`npm settings ${access.project}`, () => npmSettings(access.project));
  const settings = { ...ofNpm, ...(await ofYarn(name, access, run)), ...access.settings };
  const options = run.once(`options ${JSON.stringify(settings)}`, () => fetchOptions(settings));
  const url = fetch.pickRegistry(name, options);
  const userAgent = `semver-witness/${toolVersion()} ${env.npm_config_user_agent ?? ""}`.trim();
  return {
    url,
    isOffline: Boolean(options.offline),
    acceptsCache: Boolean(options.offline || options.preferOffline),
    async get(uri, own) {
      const request = { ...options, spec: name, userAgent, signal: run.signal, ...own };
      const response = await fetch(atOwnHost(uri, url, options.replaceRegistryHost), request);
      const status = response.headers.get("x-local-cache-status");
      return { body: await response.buffer(), isUnconfirmed: status === "stale" || status === "hit" };
    },
  };
}

export const codeOf = (error: unknown): string => String((error as NodeJS.ErrnoException).code ?? "");

/** `task` completes "could not". */
export function registryError(error: unknown, task: string, run: Run): UserError {
  run.signal?.throwIfAborted();
  if (error instanceof UserError) return error;
  const code = codeOf(error);
  const summary = redact((error as Error).message.split("\n")[0] ?? "");
  const help = /^(E401|E403|ENEEDAUTH|EOTP|EAUTH\w+)$/.test(code)
    ? "log in with `npm login`, or put a token that may read the package in .npmrc or .yarnrc.yml"
    : code === "ENOTCACHED"
      ? "npm is set to be offline and has not cached it; run the check once online"
      : "check the network and the registry in .npmrc, or compare with a git ref or a tarball";
  return new UserError(`could not ${task}: ${[code, summary].filter(Boolean).join(": ")}`, { help });
}

async function ofYarn(name: string, { project, settings }: RegistryAccess, run: Run): Promise<NpmSettings> {
  const manager = run.once(`manager of ${project}`, () => managerOf(project));
  if (manager === "yarn-classic") return run.once(`yarn settings ${project}`, () => classicYarnSettings(project));
  if (manager !== "yarn") return {};
  return yarnSettings(await run.once(`yarn settings ${project}`, () => readYarnrc(project)), name, settings);
}

/** A mirror may list tarballs under the public registry's host. npm's `replace-registry-host` says what to do then. */
function atOwnHost(uri: string, registry: string, rule: unknown): string {
  if (!URL.canParse(uri)) return uri;
  const { host, pathname } = new URL(uri);
  const replaced = rule === "npmjs" ? new URL(PUBLIC_REGISTRY).host : rule;
  if ((rule !== "always" && host !== replaced) || host === new URL(registry).host) return uri;
  return new URL(pathname.slice(1), registry.replace(/\/*$/, "/")).href;
}
