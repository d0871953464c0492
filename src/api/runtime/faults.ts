import { posix } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import { remember } from "../../remember.js";
import { mapSubpath } from "../program/entries/runtime-target.js";
import { REQUIRE_OF_MODULES, supportedNodes } from "./engines.js";
import { OLDER_NODE } from "./environments.js";
import { importableNames, type Spot } from "./export-lists.js";
import type { Link, Module } from "./module-graph.js";
import type { Request } from "./module-record.js";
import type { PackageCode } from "./package-code.js";
import { resolveRequest } from "./resolve-request.js";

export type FaultKind =
  | "missing_file"
  | "invalid_map"
  | "undeclared_dependency"
  | "indirect_dependency"
  | "optional_peer"
  | "closed_dependency"
  | "required_module"
  | "missing_name"
  | "unloadable_file"
  | "commonjs_name"
  | "async_module"
  | "syntax";

/** Why loading a file throws. */
export interface Fault extends Spot {
  kind: FaultKind;
  /** The file, package or name that it is about. */
  subject: string;
  /** For a name, the specifier that it is imported from. For syntax or a map, what is wrong. */
  detail: string;
  /** Whether Node meets it while it links the file, before it runs anything. */
  isLinked: boolean;
}

/** The faults that a link has if it runs. `withNames` also holds the names that it takes against those that are there. */
export function faultsOfLink(link: Link, withNames: boolean): Fault[] {
  const { from, request, resolution, to } = link;
  const { code, environment } = from.graph;
  const fault = (kind: FaultKind, subject: string, detail = request.specifier): Fault[] => [
    {
      kind,
      subject,
      detail,
      module: from,
      start: request.start,
      end: request.end,
      isLinked: request.kind === "import",
    },
  ];
  const isStrict = !environment.isBundled;
  const needsCommonJs = (): boolean => request.kind === "require" && isStrict && admitsOlderNode(code);
  // A bundler reads the names of CommonJS when the code runs.
  const missingNames = (target: Module): Fault[] => {
    if (!withNames || request.names.length === 0 || (target.format !== "module" && !isStrict)) return [];
    const { names, isComplete } = importableNames(target);
    return isComplete
      ? request.names.filter((name) => !names.has(name)).flatMap((name) => fault("missing_name", name))
      : [];
  };

  if (resolution.kind === "missing")
    return isBuiltOnInstall(code, resolution.what) ? [] : fault("missing_file", resolution.what);
  if (resolution.kind === "invalid") return fault("invalid_map", request.specifier, resolution.reason);
  if (to?.format === "module" && needsCommonJs()) {
    const older = resolveRequest(code, posix.dirname(from.file), request, OLDER_NODE);
    return older.kind === "file" && older.file !== to.file ? [] : fault("required_module", to.file);
  }
  if (to && isStrict && !nodeLoads(to.file, request)) return fault("unloadable_file", to.file);
  if (to) return missingNames(to);
  if (resolution.kind !== "package") return [];

  const { name, subpath } = resolution;
  const provision = code.provisionOf(name);
  if (provision === "optional-peer") return fault("optional_peer", name);
  if (provision === "undeclared") return fault("undeclared_dependency", name);
  const graph = from.graph.dependency(name);
  if (!graph) return [];
  const { layout } = graph.code;
  // The Node that cannot require an ES module does not know `module-sync` either.
  const conditions = needsCommonJs() ? OLDER_NODE.conditions : environment.conditions;
  const mapping = mapSubpath(layout, subpath, request.kind, conditions);
  if (mapping.kind !== "file")
    return layout.hasExports && isStrict ? fault("closed_dependency", request.specifier) : [];
  if (isStrict && layout.hasFile(mapping.path) && !nodeLoads(mapping.path, request))
    return fault("unloadable_file", request.specifier);
  const isModule = /\.m?js$/.test(mapping.path) && layout.formatOf(mapping.path) === "module";
  if (isModule && needsCommonJs()) return fault("required_module", request.specifier);
  return layout.hasFile(mapping.path) && withNames && graph.code.isInstalled
    ? missingNames(graph.at(mapping.path))
    : [];
}

/** `require` reads any file that it does not know as JavaScript, so only those that surely are none count there. */
function nodeLoads(file: string, { kind, hasAttributes }: Request): boolean {
  if (kind === "require") return !/\.(s?css|less|svg|png)$/.test(file);
  return file.endsWith(".json") ? hasAttributes === true : /^(\.[cm]?js)?$/.test(posix.extname(file));
}

function isBuiltOnInstall({ pkg, layout }: PackageCode, file: string): boolean {
  const hasScript = ["preinstall", "install", "postinstall"].some((name) => name in Object(pkg.manifest.scripts));
  return /\.node$|(^|\/)(Release|Debug)\//.test(file) && (hasScript || layout.hasFile("binding.gyp"));
}

const verdicts = new WeakMap<PackageCode, boolean>();

/** Whether `engines` leaves in a Node that cannot `require` an ES module. */
export function admitsOlderNode(code: PackageCode): boolean {
  const isOlder = (version: string): boolean => !satisfies(version, REQUIRE_OF_MODULES);
  return remember(verdicts, code, () => supportedNodes(code.pkg.manifest)?.some(isOlder) ?? true);
}
