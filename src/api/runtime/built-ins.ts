import type { Request } from "./module-record.js";
import type { NodeFeature } from "./node-features.js";

const BUILT_IN_SINCE: Readonly<Record<string, string>> = {
  v8: ">=1.0.0",
  inspector: ">=8.0.0",
  async_hooks: ">=8.1.0",
  perf_hooks: ">=8.5.0",
  http2: ">=8.8.0",
  trace_events: ">=10.0.0",
  worker_threads: ">=11.7.0",
  "fs/promises": ">=14.0.0",
  diagnostics_channel: "^14.17.0 || >=15.1.0",
  "assert/strict": ">=15.0.0",
  "dns/promises": ">=15.0.0",
  "stream/promises": ">=15.0.0",
  "timers/promises": ">=15.0.0",
  "path/posix": ">=15.3.0",
  "path/win32": ">=15.3.0",
  "util/types": ">=15.3.0",
  "stream/web": ">=16.5.0",
  "stream/consumers": ">=16.7.0",
  "readline/promises": ">=17.0.0",
  test: "^16.17.0 || >=18.0.0",
  wasi: "^18.17.0 || >=20.0.0",
  "inspector/promises": ">=19.0.0",
  "test/reporters": "^18.17.0 || >=19.9.0",
  sea: "^20.12.0 || >=21.7.0",
  sqlite: "^22.13.0 || >=23.4.0",
};

/** Exports that are often taken before `engines` allows it. An `import` of a name that Node lacks fails to link. */
const EXPORT_SINCE: Readonly<Record<string, string>> = {
  "buffer.Blob": "^14.18.0 || >=15.7.0",
  "buffer.File": "^18.13.0 || >=19.2.0",
  "crypto.hash": "^20.12.0 || >=21.7.0",
  "crypto.randomUUID": "^14.17.0 || >=15.6.0",
  "crypto.webcrypto": ">=15.0.0",
  "events.addAbortListener": "^18.18.0 || >=20.5.0",
  "fs.cpSync": ">=16.7.0",
  "fs.globSync": ">=22.0.0",
  "fs.rmSync": ">=14.14.0",
  "fs/promises.cp": ">=16.7.0",
  "fs/promises.glob": ">=22.0.0",
  "fs/promises.rm": ">=14.14.0",
  "module.enableCompileCache": ">=22.8.0",
  "module.findPackageJSON": "^22.14.0 || >=23.2.0",
  "module.isBuiltin": "^16.17.0 || >=18.6.0",
  "module.register": "^18.19.0 || >=20.6.0",
  "module.registerHooks": "^22.15.0 || >=23.5.0",
  "os.availableParallelism": "^18.14.0 || >=19.4.0",
  "path.matchesGlob": "^20.17.0 || >=22.5.0",
  "process.loadEnvFile": "^20.12.0 || >=21.7.0",
  "util.aborted": "^18.16.0 || >=19.7.0",
  "util.parseArgs": "^16.17.0 || >=18.3.0",
  "util.parseEnv": "^20.12.0 || >=21.7.0",
  "util.stripVTControlCharacters": ">=16.11.0",
  "util.styleText": "^20.12.0 || >=21.7.0",
  "zlib.crc32": "^20.15.0 || >=22.2.0",
};

const PREFIX_SINCE = { import: "^12.20.0 || >=14.13.1", require: "^14.18.0 || >=16.0.0" };

/** What it takes to load a built-in module in this way. */
export function builtInFeatures({ kind, specifier, names }: Request): NodeFeature[] {
  const name = specifier.replace(/^node:/, "");
  return [
    ...(Object.hasOwn(BUILT_IN_SINCE, name)
      ? [{ name: `the module \`${name}\``, nodes: BUILT_IN_SINCE[name] as string }]
      : []),
    ...(name === specifier ? [] : [{ name: `the prefix \`node:\` in \`${kind}\``, nodes: PREFIX_SINCE[kind] }]),
    ...names.flatMap((each) => {
      const nodes = EXPORT_SINCE[`${name}.${each}`];
      return nodes ? { name: `\`${each}\` of \`${name}\``, nodes } : [];
    }),
  ];
}
