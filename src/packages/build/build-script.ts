import { posix } from "node:path";
import type { LocatedPackage } from "../located-package.js";
import { projectRoot } from "../package-manager.js";
import { isRecord } from "../parse-json.js";
import { manifestOrEmpty } from "../read-manifest.js";

/** The script of a `package.json` that builds a package. */
export interface BuildScript {
  /** The package's own, or its workspace's root. */
  folder: string;
  name: string;
  /** Whether it has `tsc` write anything. */
  runsTsc: boolean;
  /** Whether nothing but one run of `tsc` makes its output, so that the compiler here can do the same. */
  isTscAlone: boolean;
  /** The one that `tsc` is given, relative to the package. */
  tsconfig: string | undefined;
}

const BUILDING = ["build", "compile", "bundle", "prepack"];
const ALSO_BUILDING = ["prepare", "prepublishOnly", "prepublish"];
/** Commands that clean or check, and make no output. */
const MAKES_NOTHING =
  /^((shx )?(rm|chmod|mkdir)|rimraf|del|del-cli|premove|trash|echo|type-coverage|publint|attw|eslint|xo|tsd|husky|simple-git-hooks|lefthook|semver-witness)( |$)|^tsc .*--(noEmit|clean)\b/;
const SETS_VARIABLES = /^(cross-env )?(\w+=[^\s"']* )+/;
const PLAIN_TSC =
  /^ts(?:c|go)(?: (?:--(?:pretty|force|verbose|incremental|declaration)|-d|(?:-p|--project|-b|--build)(?: ([^-\s]\S*))?))*$/;

const isTsc = (command: string): boolean => /^ts(c|go)( |$)/.test(command);

export function scriptsOf(folder: string): Record<string, string> {
  const { scripts } = manifestOrEmpty(folder);
  const entries = isRecord(scripts) ? Object.entries(scripts) : [];
  return Object.fromEntries(entries.flatMap(([name, text]) => (typeof text === "string" ? [[name, text]] : [])));
}

export function buildScriptOf(located: LocatedPackage): BuildScript | undefined {
  const { directory } = located;
  const places = [
    [directory, BUILDING],
    [projectRoot(located), BUILDING],
    [directory, ALSO_BUILDING],
  ] as const;
  for (const [folder, names] of places) {
    const scripts = scriptsOf(folder);
    const making = (name: string): string[] => commandsOf(name, scripts).filter((each) => !MAKES_NOTHING.test(each));
    const onRelease = ["prepack", ...ALSO_BUILDING].flatMap(making);
    const all = names.map((name) => ({ name, commands: making(name) })).filter(({ commands }) => commands.length > 0);
    // Beside the `compile` that runs before each release, a `build` may only make a bundle for browsers.
    const chosen =
      all.find(({ commands }) => commands.some(isTsc) && commands.every((each) => onRelease.includes(each))) ?? all[0];
    if (!chosen) continue;
    const { name, commands } = chosen;
    const tsc = new Set(commands).size === 1 ? PLAIN_TSC.exec(commands[0] ?? "") : null;
    const project = posix.normalize(tsc?.[1] ?? ".");
    const file = project.endsWith(".json") ? project : posix.join(project, "tsconfig.json");
    const tsconfig = tsc && folder === directory ? file : undefined;
    return { folder, name, runsTsc: commands.some(isTsc), isTscAlone: tsc !== null, tsconfig };
  }
  return undefined;
}

/** Where the package's scripts have `tsc` write, by a flag and not by a tsconfig. */
export function foldersGivenToTsc(folder: string): string[] {
  const commands = Object.values(scriptsOf(folder)).join("\n");
  const flags = commands.matchAll(/\bts(?:c|go) [^&;|\n]*?--(?:outDir|declarationDir) +["']?([^\s"']+)/g);
  return Array.from(flags, ([, given = ""]) => posix.normalize(given).replace(/\/$/, ""));
}

/** The script that a command such as `pnpm build` or `npm run -s build` would run, if there is one of that name. */
export function scriptCalledBy(command: string): string | undefined {
  const words = command.split(/\s+/).filter((word) => !/^(-s|--silent|--if-present)$/.test(word));
  return /^(?:(?:npm|pnpm|yarn|bun) (?:run |run-script )?|node --run )([\w:.-]+)(?: |$)/.exec(words.join(" "))?.[1];
}

/** A script's commands, with its hooks and the scripts that it calls written out. */
function commandsOf(name: string, scripts: Record<string, string>, callers: readonly string[] = []): string[] {
  if (!Object.hasOwn(scripts, name) || callers.includes(name)) return [];
  return [scripts[`pre${name}`], scripts[name], scripts[`post${name}`]]
    .flatMap((text) => text?.split(/&&|\|\||[;&]/) ?? [])
    .map((command) => command.trim().replace(/\s+/g, " ").replace(SETS_VARIABLES, ""))
    .filter((command) => command !== "")
    .flatMap((command) => {
      const called = scriptCalledBy(command);
      if (called && Object.hasOwn(scripts, called)) return commandsOf(called, scripts, [...callers, name]);
      return command.replace(/^(npx|pnpm exec|pnpm|yarn) /, "");
    });
}
