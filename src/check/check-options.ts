import type { Update } from "./report.js";
import type { Timings } from "./timings.js";

/** Each is the counterpart of a flag of `semver-witness check`, and goes before the config. */
export interface CheckOptions {
  /** What relative paths start from. The process's working directory by default. */
  cwd?: string;
  /** A folder, a tarball, a release or a git ref. By default, the last release not above the current version. */
  baseline?: string;
  /** The same kinds of source. The package or workspace in `cwd` by default. */
  current?: string;
  /** The declared update, in place of what the version and the changesets say. */
  releaseType?: Update;
  /** Members of the workspace, by name or folder. Every public one by default. */
  packages?: readonly string[];
  /** A config file to use in place of the project's. */
  config?: string;
  /** `strict` denies every major finding that is a warning by default. A level that is set by name goes before it. */
  preset?: "default" | "strict";
  /** Lint ids or groups. */
  deny?: readonly string[];
  warn?: readonly string[];
  /** Lint ids or groups, or `lint:path` to accept one finding. */
  allow?: readonly string[];
  /** What lints about one version report: `all` that they find, which is the default, or only what is `new`. */
  findings?: "all" | "new";
  /** Folders or installed packages that hold more lints. */
  packs?: readonly string[];
  /** A shell command that builds the package. It runs in a copy. */
  build?: string;
  /** The oldest compiler that the declarations must work with, such as `5.0`. By default, what the manifest promises. */
  typescript?: string;
  /** Runs the witnesses that load the package's code. Without it none of that code runs, and they are `not-run`. */
  runWitnesses?: boolean;
  /** Makes an import that does not resolve an error. */
  denyUnresolved?: boolean;
  /** Makes it an error that a package has no baseline. */
  requireBaseline?: boolean;
  /** `false`: download no dependency's types. */
  installDependencies?: boolean;
  /** How long the whole check may take, apart from downloads and the build command. 600 by default. */
  timeLimitSeconds?: number;
  /** How much memory Node and the compiler's processes may hold together. 4096 by default. */
  memoryLimitMegabytes?: number;
  /** Lists refuted candidates too. */
  includeRefuted?: boolean;
  /** A folder to write the witnesses to, with both versions, so that plain `tsc` or `node` reproduces them. */
  witnessDirectory?: string;
  /** Where releases are kept. `~/.cache/semver-witness` by default. */
  cacheDirectory?: string;
  /** Ends the check within a second, in any phase. */
  signal?: AbortSignal;
  /** Called before each step that may take a while. */
  onProgress?: (message: string) => void;
  /** Called once at the end, also of a check that failed, unless it had to be ended by force. */
  onTimings?: (timings: Timings) => void;
}

/** Those that are plain data, and so can go to another thread. */
export type WorkOptions = Omit<CheckOptions, "signal" | "onProgress" | "onTimings">;
