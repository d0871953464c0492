import { createHash, randomUUID } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../../user-error.js";
import type { Run } from "../run.js";
import type { Release } from "./list-releases.js";
import { codeOf, type RegistryAccess, registryClient, registryError } from "./npm-client.js";

/** A download that was cut short or damaged, which npm also tries once more. */
const DAMAGED = /^(EINTEGRITY|ECONNRESET|ENOENT|Z_\w+)$/;

/** A release's tarball. The cache names each by its hash and checks it on every use, so damage only costs a download. */
export function releaseTarball(release: Release, access: RegistryAccess, run: Run): Promise<string> {
  return run.once(`tarball ${release.tarball} ${release.integrity}`, async () => {
    const [algorithm = "", base64 = ""] = release.integrity?.split("-") ?? [];
    const digest = Buffer.from(base64, "base64").toString("hex");
    const cached = join(run.cacheDirectory, "releases-v1", `${algorithm}-${digest}.tgz`);
    if (digest && digestOf(cached, algorithm) === digest) return cached;

    const bytes = await download(release, access, run);
    const downloaded = join(run.scratch.folder(), "release.tgz");
    writeFileSync(downloaded, bytes);
    if (digest) store(downloaded, cached);
    return downloaded;
  });
}

async function download(release: Release, access: RegistryAccess, run: Run): Promise<Buffer> {
  const { name, version, tarball, integrity } = release;
  run.progress(`downloading ${name}@${version}`);
  try {
    const client = await registryClient(name, access, run);
    const answer = await client.get(tarball, { integrity }).catch((error) => {
      if (!DAMAGED.test(codeOf(error)) || client.isOffline) throw error;
      return client.get(tarball, { integrity, cache: undefined });
    });
    return answer.body;
  } catch (error) {
    if (!/^(EINTEGRITY|E404)$/.test(codeOf(error))) throw registryError(error, `download ${name}@${version}`, run);
    throw new UserError(`the registry lists ${name}@${version}, but does not serve a tarball with the listed hash`, {
      help: "try again, or compare with another release",
    });
  }
}

function digestOf(file: string, algorithm: string): string | undefined {
  try {
    return createHash(algorithm).update(readFileSync(file)).digest("hex");
  } catch {
    return undefined;
  }
}

/** A rename is atomic, and parallel runs write the same bytes. A cache that cannot be written only costs time. */
function store(file: string, cached: string): void {
  const draft = `${cached}.${randomUUID()}.tmp`;
  try {
    mkdirSync(dirname(cached), { recursive: true, mode: 0o700 });
  } catch {
    return;
  }
  try {
    copyFileSync(file, draft);
    renameSync(draft, cached);
  } catch {
    rmSync(draft, { force: true });
  }
}
