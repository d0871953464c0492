import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { env } from "node:process";
import { readText } from "../../read-text.js";
import { isRecord } from "../parse-json.js";
import { parseYamlMapping } from "../parse-yaml-mapping.js";
import { ancestors } from "../paths.js";
import { type NpmSettings, PUBLIC_REGISTRY } from "./npm-settings.js";

type Section = Record<string, unknown>;

const NPM_NAMES = {
  httpProxy: "proxy",
  httpsProxy: "https-proxy",
  httpsCaFilePath: "cafile",
  caFilePath: "cafile",
  enableStrictSsl: "strict-ssl",
  httpRetry: "fetch-retries",
};
const IN_ENVIRONMENT = ["npmRegistryServer", "npmPublishRegistry", "npmAuthToken", "npmAuthIdent"];

/** The `.yarnrc.yml` files that Yarn reads in a folder, and its variables, as one. */
export async function readYarnrc(project: string): Promise<Section> {
  let settings: Section = {};
  for (const file of filesNamed(".yarnrc.yml", project)) {
    const own = withVariables(await parseYamlMapping(readText(file), file)) as Section;
    for (const key of ["httpsCaFilePath", "caFilePath"]) own[key] &&= resolve(dirname(file), String(own[key]));
    settings = merged(settings, own);
  }
  for (const key of [...IN_ENVIRONMENT, ...Object.keys(NPM_NAMES)]) {
    settings[key] = env[`YARN_${key.replace(/[A-Z]/g, "_$&").toUpperCase()}`] || settings[key];
  }
  return settings;
}

/**
 * Yarn's settings for one package, under npm's names. `published` says that the package is the project's own, and has
 * the registry that its `publishConfig` names, if any.
 */
export function yarnSettings(yarnrc: Section, name: string, published?: { registry?: string }): NpmSettings {
  const scopeName = /^@([^/]+)\//.exec(name)?.[1];
  const scope = sectionOf(yarnrc.npmScopes, scopeName ?? "");
  const named =
    (published && (published.registry || scope.npmPublishRegistry || yarnrc.npmPublishRegistry)) ||
    scope.npmRegistryServer ||
    yarnrc.npmRegistryServer;
  const settings: NpmSettings = {};
  for (const [key, npmName] of Object.entries(NPM_NAMES)) {
    if (yarnrc[key])
      settings[npmName] = key === "enableStrictSsl" ? !/^(false|0)$/.test(`${yarnrc[key]}`) : yarnrc[key];
  }
  if (named) settings[scopeName ? `@${scopeName}:registry` : "registry"] = named;

  // Where Yarn names no registry, its token is for the public one, and must not go to another that npm names.
  const address = addressOf(String(named || PUBLIC_REGISTRY));
  const registry = Object.keys(sectionOf(yarnrc, "npmRegistries")).find((each) => addressOf(each) === address);
  const sections = [scope, sectionOf(yarnrc.npmRegistries, registry ?? ""), yarnrc];
  const { npmAuthToken: token, npmAuthIdent: ident } =
    sections.find((one) => one.npmAuthToken || one.npmAuthIdent) ?? {};
  if (token) settings[`${address}:_authToken`] = token;
  else if (typeof ident === "string") {
    settings[`${address}:_auth`] = ident.includes(":") ? Buffer.from(ident).toString("base64") : ident;
  }
  return settings;
}

/** Yarn 1 takes tokens from `.npmrc`, and may name registries and proxies in a `.yarnrc` of its own. */
export function classicYarnSettings(project: string): NpmSettings {
  const line = /^"?((?:@[^\s"]+:)?registry|proxy|https-proxy)"?[ \t]+"?([^\s"]+)/gm;
  const written = filesNamed(".yarnrc", project).flatMap((file) => Array.from(readText(file).matchAll(line)));
  return {
    ...Object.fromEntries(written.map(([, key, value]) => [key, value])),
    ...(env.YARN_REGISTRY && { registry: env.YARN_REGISTRY }),
  };
}

/** The one that counts least goes first. */
function filesNamed(name: string, project: string): string[] {
  const folders = [...new Set([...ancestors(project), homedir()])].reverse();
  return folders.map((folder) => join(folder, name)).filter((file) => existsSync(file));
}

/** As npm writes it before a credential: `//host/path/`. */
function addressOf(url: string): string {
  return url.replace(/^https?:/, "").replace(/\/*$/, "/");
}

function sectionOf(parent: unknown, key: string): Section {
  return isRecord(parent) && Object.hasOwn(parent, key) && isRecord(parent[key]) ? parent[key] : {};
}

function merged(lower: Section, upper: Section): Section {
  const entries = Object.entries(upper).filter(([, value]) => value !== undefined);
  const inner = entries.map(([key, value]) => [key, isRecord(value) ? merged(sectionOf(lower, key), value) : value]);
  return { ...lower, ...Object.fromEntries(inner) };
}

/** Fills in variables. After `-` comes the text for one that is not set, and after `:-` also for one that is empty. */
function withVariables(value: unknown): unknown {
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withVariables(one)]));
  if (typeof value !== "string") return value;
  return value.replace(/\$\{(\w+)(?:(:?)-([^}]*))?\}/g, (_, name: string, colon?: string, fallback = "") =>
    colon ? env[name] || fallback : (env[name] ?? fallback),
  );
}
