import { expect, test } from "vitest";
import { comparePackages, MANIFEST, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const MEMBERS = "{ «mine?: string;¦» more?: 1 }";

async function found(text, host, more = {}) {
  const pair = versions({
    "package.json": { ...MANIFEST, peerDependencies: { host: "1" } },
    "index.d.ts": `import "host"; ${text}`,
    "node_modules/host/package.json": { name: "host", version: "1.0.0" },
    "node_modules/host/index.d.ts": host,
    ...more,
  });
  return (await findings(pair)).map(summary);
}

test.for([
  ["under another name", "interface Config$1 { a?: 1 } export { Config$1 as Config };"],
  ["as a class under another name", "declare class Config$1 { a?: 1 } export { Config$1 as Config };"],
  ["from a chunk", 'export { c as Config } from "./chunk";'],
])("an augmentation of what its host exports %s", async ([, host]) => {
  const chunk = { "node_modules/host/chunk.d.ts": "interface Conf { a?: 1 } export { Conf as c };" };

  expect(await found(`declare module "host" { interface Config ${MEMBERS} }`, host, chunk)).toEqual([
    "member_missing Config.mine: proven",
  ]);
});

test("an augmentation of a file that its host exports as a namespace", async () => {
  const text = `declare module "host" { namespace Config { interface Globals ${MEMBERS} } }`;
  const file = { "node_modules/host/config.d.ts": "export interface Globals { a?: 1 }" };

  expect(await found(text, 'import * as Config from "./config"; export { Config };', file)).toEqual([
    "member_missing Config.Globals.mine: proven",
  ]);
});

test("an augmentation of a default export", async () => {
  const text = `declare module "host" { export default interface Mine ${MEMBERS} }`;
  const manifest = {
    "node_modules/host/package.json": { name: "host", version: "1.0.0", type: "module", main: "index.js" },
  };

  expect(await found(text, "export default interface Config { a?: 1 }", manifest)).toEqual([
    "member_missing default.mine: proven",
  ]);
});

test("a bundler's other name in the host is no change", async () => {
  const host = "interface Config$«1¦2» { a?: 1 } export { Config$«1¦2» as Config };";

  expect(await found('declare module "host" { interface Config { mine?: 1 } }', host)).toEqual([]);
});
