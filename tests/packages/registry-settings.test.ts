import { existsSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { downloadTarballs } from "../../src/packages/registry/download-tarballs.js";
import { findReleases } from "../../src/packages/registry/find-releases.js";
import { releaseTarball } from "../../src/packages/registry/release-tarball.js";
import { isolateSettings, plainRegistry } from "../support/plain-registry.js";
import { testRun } from "../support/prepare.js";
import { tempFolder } from "../support/temp-folder.js";

async function registryFor(options) {
  const registry = await plainRegistry(options);
  isolateSettings({ npm_config_registry: registry.url });
  return registry;
}

/** Looks a release up and downloads it, as a new run with an empty cache of its own. */
async function fetchRelease(wanted = "latest", { name = "pkg", files, settings } = {}) {
  const [access, run] = [{ project: tempFolder(files), settings }, testRun()];
  const [release] = await findReleases(name, wanted, access, run);
  expect(existsSync(await releaseTarball(release, access, run))).toBe(true);
  return release.version;
}
const tokensOf = ({ requests }) => [...new Set(requests.map(({ headers }) => headers.authorization))];

describe("npm's settings", () => {
  test("a scope has its own registry and token, from a variable", async () => {
    const [general, scoped] = [await registryFor(), await plainRegistry({ name: "@s/pkg" })];
    vi.stubEnv("THE_TOKEN", "abc");
    const files = { ".npmrc": `@s:registry=${scoped.url}\n${scoped.address}:_authToken=\${THE_TOKEN}\n` };
    await fetchRelease("latest", { name: "@s/pkg", files });
    await fetchRelease("latest", { files });
    expect([tokensOf(scoped), tokensOf(general)]).toEqual([["Bearer abc"], [undefined]]);
  });

  test("requests go through the proxy, unless noproxy names the host", async () => {
    const registry = await registryFor();
    const proxy = await plainRegistry();
    await fetchRelease("latest", { files: { ".npmrc": `proxy=${proxy.url}\nnoproxy=127.0.0.1\n` } });
    expect(proxy.requests).toEqual([]);
    await fetchRelease("latest", { files: { ".npmrc": `proxy=${proxy.url}\n` } });
    expect(proxy.requests[0].url).toBe(`${registry.url}pkg`);
  });

  test("a failed request is tried again as often as fetch-retries says", async () => {
    let failures = 0;
    await registryFor({ intercept: (_, response) => failures-- > 0 && response.writeHead(503).end() });
    failures = 1;
    await expect(fetchRelease("latest", { files: { ".npmrc": "fetch-retries=0" } })).rejects.toThrow("E503");
    failures = 1;
    expect(await fetchRelease()).toBe("1.0.0");
  });

  test("offline, what npm has cached is enough", async () => {
    const registry = await registryFor();
    await fetchRelease();
    await registry.stop();
    await expect(fetchRelease("latest", { files: { ".npmrc": "fetch-retries=0" } })).rejects.toThrow("does not answer");
    expect(await fetchRelease("1.0.0")).toBe("1.0.0");
    vi.stubEnv("npm_config_offline", "true");
    expect(await fetchRelease()).toBe("1.0.0");
    await expect(fetchRelease("latest", { name: "other" })).rejects.toThrow("ENOTCACHED");
  });

  test("a cached list hides no new release, even under prefer-offline", async () => {
    const registry = await registryFor();
    vi.stubEnv("npm_config_prefer_offline", "true");
    await fetchRelease();
    registry.publish("1.1.0");
    expect(await fetchRelease()).toBe("1.1.0");
    registry.publish("1.2.0");
    expect(await fetchRelease("1.2.0")).toBe("1.2.0");
    registry.publish("1.3.0");
    const found = await downloadTarballs(["pkg@^1.3.0", "pkg@^2", "absent@*"], { project: tempFolder() }, testRun());
    expect(found).toEqual([expect.stringMatching(/\.tgz$/), undefined, undefined]);
  });

  test("replace-registry-host sends a download to the registry in use", async () => {
    const elsewhere = await plainRegistry();
    const registry = await registryFor({ versions: { "1.0.0": { dist: { tarball: `${elsewhere.url}1.0.0.tgz` } } } });
    await fetchRelease("latest", { files: { ".npmrc": "replace-registry-host=always" } });
    expect([elsewhere.requests.length, registry.requests.at(-1).url]).toEqual([0, "/1.0.0.tgz"]);
  });
});

test.each([
  ["/pkg", "<html>Sign in</html>", "no list of releases"],
  ["/pkg", '{"error":"busy"}', "no list of releases"],
  ["/1.0.0.tgz", "other bytes", "does not serve a tarball with the listed hash"],
])("an answer to %s of %s is an error", async (path, body, message) => {
  await registryFor({ intercept: (request, response) => request.url === path && response.end(body) });
  await expect(fetchRelease()).rejects.toMatchObject({ name: "UserError", message: expect.stringContaining(message) });
});

describe("Yarn's settings", () => {
  const basic = `Basic ${Buffer.from("me:secret").toString("base64")}`;
  test.each([
    ["pkg", (url) => ({ npmRegistryServer: url, npmAuthToken: `\${UNSET:-fallback}` }), "Bearer fallback"],
    [
      "pkg",
      (url) => ({ npmRegistryServer: url, npmRegistries: { [url.slice(5, -1)]: { npmAuthIdent: "me:secret" } } }),
      basic,
    ],
    [
      "@s/pkg",
      (url) => ({ npmAuthToken: "no", npmScopes: { s: { npmRegistryServer: url, npmAuthToken: "own" } } }),
      "Bearer own",
    ],
  ])("name the registry and the token of %s", async (name, yarnrc, token) => {
    const [ofNpm, ofYarn] = [await registryFor(), await plainRegistry({ name })];
    await fetchRelease("latest", { name, files: { ".yarnrc.yml": yarnrc(ofYarn.url) } });
    expect([tokensOf(ofYarn), ofNpm.requests]).toEqual([[token], []]);
  });

  test("have the project's own releases where it publishes", async () => {
    await registryFor();
    const [install, publish] = [await plainRegistry(), await plainRegistry({ versions: { "2.0.0": {} } })];
    const files = { ".yarnrc.yml": { npmRegistryServer: install.url, npmPublishRegistry: publish.url } };
    expect(await fetchRelease("latest", { files })).toBe("1.0.0");
    expect(await fetchRelease("latest", { files, settings: {} })).toBe("2.0.0");
  });

  test("send no token to a registry that only npm names", async () => {
    const registry = await registryFor();
    await fetchRelease("latest", { files: { ".yarnrc.yml": { npmAuthToken: "for-the-public-one" } } });
    expect(tokensOf(registry)).toEqual([undefined]);
  });

  test("are read from the .yarnrc of Yarn 1", async () => {
    await registryFor();
    const own = await plainRegistry({ name: "@s/pkg" });
    const files = { ".yarnrc": `# settings\n"@s:registry" "${own.url}"\n`, ".npmrc": `${own.address}:_authToken=abc` };
    await fetchRelease("latest", { name: "@s/pkg", files });
    expect(tokensOf(own)).toEqual(["Bearer abc"]);
  });
});
