import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { create } from "tar";
import { onTestFinished, vi } from "vitest";
import { packageOf, tempFolder, under } from "./temp-folder.js";

/** Keeps the settings and the cache of whoever runs the tests away, until the test ends. */
export function isolateSettings(more = {}) {
  const inherited = Object.keys(process.env).filter((name) => /^(npm_config_|yarn_|(https?|no)_proxy$)/i.test(name));
  const home = tempFolder();
  const own = { HOME: home, USERPROFILE: home, npm_config_cache: join(home, "cache"), ...more };
  for (const name of inherited) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(own)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/**
 * A registry on loopback with one package, whose every answer a test may replace: `intercept` gets the request and the
 * response, and returns true if it has answered. `versions` holds what each adds to its manifest.
 */
export async function plainRegistry({ name = "pkg", versions = { "1.0.0": {} }, latest, intercept } = {}) {
  const [files, requests] = [new Map(), []];
  const server = createServer((request, response) => {
    requests.push(request);
    if (intercept?.(request, response)) return;
    const body = files.get(decodeURIComponent(new URL(request.url, url).pathname));
    response.writeHead(body ? 200 : 404, { "cache-control": "max-age=300" }).end(body ?? "{}");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);

  const packument = { name, "dist-tags": {}, versions: {} };
  const publish = (version, { exported = ["a"], ...manifest } = {}) => {
    const cwd = tempFolder(under("package", packageOf(exported, { name, version })));
    create({ cwd, file: join(cwd, "a.tgz"), gzip: true, sync: true }, ["package"]);
    const data = readFileSync(join(cwd, "a.tgz"));
    const integrity = `sha512-${createHash("sha512").update(data).digest("base64")}`;
    packument.versions[version] = { name, version, dist: { tarball: `${url}${version}.tgz`, integrity }, ...manifest };
    packument["dist-tags"].latest = latest ?? version;
    files.set(`/${version}.tgz`, data).set(`/${name}`, JSON.stringify(packument));
  };
  for (const [version, manifest] of Object.entries(versions)) publish(version, manifest);
  return { url, address: url.replace("http:", ""), requests, publish, stop };
}
