import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { toolRoot } from "../../src/tool-root.js";
import { MANIFEST, versions } from "../support/compare-packages.js";
import { runCli } from "../support/run-cli.js";
import { tempFolder } from "../support/temp-folder.js";

const PACK = join(toolRoot(), "examples", "house-rules");
const RULES = readdirSync(join(PACK, "lints")).map((name) => name.replace(".yaml", ""));

/** The exit code of a major release, and the findings of the example pack. */
async function checkMajor(files, manifest = {}) {
  const exports = { ".": { types: "./index.d.ts" }, "./ui": { types: "./ui.d.ts" } };
  const sides = versions(files).flatMap((side, index) => {
    const own = { ...MANIFEST, exports, license: "MIT", ...(index === 1 && { version: "2.0.0", ...manifest }) };
    return Object.entries({ ...side, "package.json": own }).map(([name, text]) => [`v${index + 1}/${name}`, text]);
  });
  const args = ["check", "--baseline", "./v1", "--current", "./v2", "--pack", PACK, "--format", "json"];
  const { exitCode, stdout } = await runCli(tempFolder(Object.fromEntries(sides)), args);
  const findings = JSON.parse(stdout).packages[0].findings.filter(({ lint }) => RULES.includes(lint));
  return { exitCode, found: findings.map(({ lint, level, path }) => `${level} ${lint} ${path}`).sort() };
}

test("a major release fails on each house rule that it breaks, beside the built-in lints", async () => {
  const files = {
    "node_modules/rxjs/package.json": { name: "rxjs", version: "7.8.0", types: "index.d.ts" },
    "node_modules/rxjs/index.d.ts": "export type Teardown = () => void;",
    "index.d.ts": `export * as net from "./net.js";`,
    "net.d.ts": `«¦import type { Teardown } from "rxjs";»
      interface Secret {}
      export interface Events { open: []; «close: [];¦» }
      export interface pool_options {
        /** @defaultValue «4¦8» */
        size?: number;
        /** @deprecated */
        min?: number;
      }
      export declare class Pool {
        on<E extends keyof Events>(event: E, listener: (...args: Events[E]) => void): «void¦Teardown»;
        take(key: Secret): Promise<string«¦ | undefined»>;
        stats(): Record<string, «number¦any»>;
      }
      «export declare enum Mode { Fast }¦export type Fresh = 1;»
      export {};`,
    "ui.d.ts": `declare global { namespace JSX { interface Element { type: string } } }
      export declare const Gauge: (props: { value: number; «unit?: string¦» }) => JSX.Element;`,
  };

  expect(await checkMajor(files, { license: "ISC", scripts: { install: "make" } })).toEqual({
    exitCode: 1,
    found: [
      "deny component_prop_missing Gauge(props).unit",
      "deny deprecation_without_replacement net.pool_options.min",
      "deny documented_default_changed net.pool_options.size",
      "deny event_missing net.Pool.on(event)",
      "deny forgotten_export net.Pool.take(key)",
      "deny install_script_added scripts.install",
      "deny interface_not_pascal_case net.pool_options",
      "deny license_changed license",
      "deny new_any net.Pool.stats()",
      "deny new_export_undocumented net.Fresh",
      "deny promised_result_may_be_undefined net.Pool.take()",
      "deny removed_without_deprecation net.Mode",
      "deny rxjs_type_leaked net.Pool.on()",
    ],
  });
});

test("a major release that breaks its users and keeps the house rules passes", async () => {
  const files = {
    "index.d.ts": `«/** @deprecated Use {@link open}. */
      export declare function connect(): void;¦/** Opens it.
      @since 2.0.0 */
      export declare function open(): void;»`,
    "ui.d.ts": "export declare function draw(value: any, size: «number¦string»): void;",
  };

  expect(await checkMajor(files, { scripts: { test: "vitest" } })).toEqual({ exitCode: 0, found: [] });
});
