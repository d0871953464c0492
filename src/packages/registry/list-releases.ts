import parse from "semver/functions/parse.js";
import { UserError } from "../../user-error.js";
import { isRecord } from "../parse-json.js";
import type { Run } from "../run.js";
import { codeOf, type RegistryAccess, type RegistryClient, registryClient, registryError } from "./npm-client.js";

export interface Release {
  name: string;
  version: string;
  /** As in a lockfile: `sha512-...`. Nothing where the registry gives no hash. */
  integrity: string | undefined;
  tarball: string;
  isDeprecated: boolean;
  /** The entry as the registry gave it. */
  manifest: Record<string, unknown>;
}

/** What a registry knows of a package. Of an unknown one, both lists are empty. */
export interface ReleaseList {
  /** The newest first. */
  releases: Release[];
  /** Versions by dist-tag. */
  tags: Record<string, unknown>;
  /** Whether it came from npm's cache, and so may lack the last release. */
  isUnconfirmed: boolean;
}

/** `current`: the registry is asked even where npm's cache has an answer. `cached`: as for `npm install`. */
export type Freshness = "current" | "cached";

/** These are npm's, so that its cache serves both. The first form has only what an install needs. */
const FORMS = ["application/vnd.npm.install-v1+json; q=1.0, application/json; q=0.8, */*", "application/json"];

export async function listReleases(
  name: string,
  freshness: Freshness,
  access: RegistryAccess,
  run: Run,
): Promise<ReleaseList> {
  try {
    const client = await registryClient(name, access, run);
    return await run.once(`${freshness} releases of ${name} at ${client.url}`, () => ask(name, freshness, client));
  } catch (error) {
    throw registryError(error, `look up ${name}`, run);
  }
}

async function ask(name: string, freshness: Freshness, client: RegistryClient): Promise<ReleaseList> {
  const revalidated = freshness === "current" && { preferOnline: true, preferOffline: false };
  for (const accept of FORMS) {
    const answer = await client
      .get(name.replace("/", "%2f"), { headers: { accept }, ...revalidated })
      .catch((error) => {
        if (codeOf(error) === "E404" || (codeOf(error) === "ENOTCACHED" && accept === FORMS[0])) return undefined;
        throw error;
      });
    if (!answer) continue;
    if (answer.isUnconfirmed && revalidated && !client.acceptsCache) {
      throw new UserError(`could not look up ${name}: the registry does not answer`, {
        help: "check the network, or set npm_config_offline=true to make do with the releases that npm has cached",
      });
    }
    return { ...parseList(name, answer.body), isUnconfirmed: answer.isUnconfirmed };
  }
  return { releases: [], tags: {}, isUnconfirmed: false };
}

function parseList(name: string, body: Buffer): Omit<ReleaseList, "isUnconfirmed"> {
  let packument: unknown;
  try {
    packument = JSON.parse(body.toString());
  } catch {
    // Refused below. The parser's message would quote the page.
  }
  // A package whose releases were all taken down has a name and no versions.
  if (!isRecord(packument) || !(isRecord(packument.versions) || packument.name)) {
    throw new Error("the registry's answer is no list of releases");
  }
  // Some lists have thousands of versions, so each is parsed once.
  const entries = Object.entries(packument.versions ?? {}).flatMap(([version, manifest]) => {
    const order = parse(version, { loose: true });
    if (!isRecord(manifest) || !isRecord(manifest.dist) || !order) return [];
    const [integrity, tarball] = [integrityOf(manifest.dist), String(manifest.dist.tarball)];
    return {
      order,
      release: { name, version, integrity, tarball, isDeprecated: Boolean(manifest.deprecated), manifest },
    };
  });
  return {
    releases: entries.sort((a, b) => b.order.compare(a.order)).map(({ release }) => release),
    tags: isRecord(packument["dist-tags"]) ? packument["dist-tags"] : {},
  };
}

function integrityOf({ integrity, shasum }: Record<string, unknown>): string | undefined {
  const hashes = typeof integrity === "string" ? (integrity.match(/sha(512|384|256|1)-[A-Za-z0-9+/=]+/g) ?? []) : [];
  const ofShasum = typeof shasum === "string" ? `sha1-${Buffer.from(shasum, "hex").toString("base64")}` : undefined;
  return hashes.sort().at(-1) ?? ofShasum;
}
