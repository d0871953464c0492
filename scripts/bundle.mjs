// Bundles the CLI and the check's thread over the files that tsc emitted for them. Loading their modules one by one
// takes longer than a small check.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** What every check loads. The other dependencies are loaded on demand, from where they are installed. */
const BUNDLED = /^(typescript|commander|graphql|picocolors|resolve\.exports|semver)(\/|$)/;

const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';

const dependencies = {
  name: "dependencies",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./#]/ }, ({ path, kind }) =>
      kind === "entry-point" || BUNDLED.test(path) ? undefined : { path, external: true },
    );
    // The compiler's client finds its executable from its own place, which must stay the installed package's.
    bundler.onLoad({ filter: /node_modules[\\/]typescript[\\/].*\.js$/ }, ({ path }) => {
      const inPackage = path.replaceAll("\\", "/").replace(/.*\/node_modules\/typescript\//, "");
      const manifest = 'require("node:url").pathToFileURL(require.resolve("typescript/package.json"))';
      const url = `new URL(${JSON.stringify(inPackage)}, ${manifest}).href`;
      return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", url) };
    });
  },
};

export async function bundle(root) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["src/cli/main.ts", "src/check/supervise/worker.ts"],
    outbase: "src",
    outdir: "dist",
    chunkNames: "cli/bundle/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    banner: { js: REQUIRE },
    plugins: [dependencies],
    metafile: true,
    logLevel: "error",
  });
  const folders = new Set(Object.keys(metafile.inputs).flatMap((file) => /.*node_modules\/[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => /^(licen[cs]e|notice)/i.test(name))
      .map((name) => `==== ${folder.split("/").at(-1)}: ${name}\n\n${readFileSync(join(root, folder, name), "utf8")}`),
  );
  writeFileSync(join(root, "dist/cli/bundle/THIRD-PARTY.txt"), notices.join("\n"));
}
