// Bundles the CLI and the check's thread over the files that tsc emitted for them. Loading their modules one by one
// takes longer than a small check.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { tuneClient, withSharedCalls } from "./tune-client.mjs";

/** What every check loads. The other dependencies are loaded on demand, from where they are installed. */
const BUNDLED = /^(typescript|commander|graphql|picocolors|semver)(\/|$)|^handlebars\/runtime/;
/** Not every supported Node can `require` an ES module. */
const BUNDLED_IN_THREAD = new RegExp(`${BUNDLED.source}|^execa$`);

const OWN_URL = '"use strict"; const ownUrl = require("node:url").pathToFileURL(__filename).href;';
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';

const dependencies = (bundled) => ({
  name: "dependencies",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./#]/ }, ({ path, kind, importer }) =>
      kind === "entry-point" ||
      bundled.test(path) ||
      !importer.startsWith(join(bundler.initialOptions.absWorkingDir, "src"))
        ? undefined
        : { path, external: true },
    );
    // The compiler's client finds its executable from its own place, which must stay the installed package's.
    bundler.onLoad({ filter: /node_modules[\\/]typescript[\\/].*\.js$/ }, ({ path }) => {
      const inPackage = path.replaceAll("\\", "/").replace(/.*\/node_modules\/typescript\//, "");
      const manifest = 'require("node:url").pathToFileURL(require.resolve("typescript/package.json"))';
      const url = `new URL(${JSON.stringify(inPackage)}, ${manifest}).href`;
      return { contents: tuneClient(inPackage, readFileSync(path, "utf8")).replaceAll("import.meta.url", url) };
    });
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: withSharedCalls(readFileSync(path, "utf8")),
      loader: "ts",
    }));
  },
});

export async function bundle(root) {
  const common = {
    absWorkingDir: root,
    outbase: "src",
    outdir: "dist",
    bundle: true,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    metafile: true,
    logLevel: "error",
  };
  const results = await Promise.all([
    build({
      ...common,
      entryPoints: ["src/cli/main.ts"],
      chunkNames: "cli/bundle/[name]-[hash]",
      splitting: true,
      format: "esm",
      banner: { js: REQUIRE },
      plugins: [dependencies(BUNDLED)],
    }),
    // V8 keeps the code of a script that has run, but not of an ES module. A cached script cannot call `import()`.
    build({
      ...common,
      entryPoints: [
        "src/check/supervise/worker.ts",
        "src/check/supervise/worker-entry.ts",
        "src/api/diff/loading/scout.ts",
      ],
      outExtension: { ".js": ".cjs" },
      format: "cjs",
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "ownUrl" },
      banner: { js: OWN_URL },
      plugins: [dependencies(BUNDLED_IN_THREAD)],
    }),
  ]);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => /^(licen[cs]e|notice)/i.test(name))
      .map((name) => `==== ${folder.split("/").at(-1)}: ${name}\n\n${readFileSync(join(root, folder, name), "utf8")}`),
  );
  writeFileSync(join(root, "dist/cli/bundle/THIRD-PARTY.txt"), notices.join("\n"));
}
