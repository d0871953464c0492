import { posix } from "node:path";
import { keep, remember } from "../../remember.js";
import type { Loading } from "./commonjs/trace-loading.js";
import type { Environment } from "./environments.js";
import type { Request } from "./module-record.js";
import type { CodeFormat, PackageCode } from "./package-code.js";
import { type Resolution, resolveRequest } from "./resolve-request.js";
import type { Script } from "./script.js";

export interface Link {
  readonly from: Module;
  readonly request: Request;
  readonly resolution: Resolution;
  /** Where it leads to a file of the package. */
  readonly to: Module | undefined;
}

/** A file of the package, in one environment. */
export class Module {
  readonly memo: Map<unknown, unknown> = new Map();
  readonly graph: ModuleGraph;
  readonly file: string;

  constructor(graph: ModuleGraph, file: string) {
    this.graph = graph;
    this.file = file;
  }

  get format(): CodeFormat {
    return keep(this, "format", this.graph.code.formatOf(this.file, this.graph.environment.isBundled));
  }

  get script(): Script | undefined {
    return keep(this, "script", this.format === "other" ? undefined : this.graph.code.script(this.file));
  }

  /** This parses it. */
  get loading(): Loading | undefined {
    return this.format === "other" ? undefined : this.script?.loading(this.format);
  }

  /** Its imports, and all that look like calls of `require`. `runsAtLoad` tells which count. */
  get links(): Link[] {
    const { script, format } = this;
    const mayRequire = format !== "module" || script?.text.includes("createRequire(");
    const requests = [
      ...((format === "module" && script?.record?.requests) || []),
      ...((mayRequire && script?.requires) || []),
    ];
    const links = requests.map((request): Link => {
      const resolution = this.graph.resolve(this.file, request);
      return {
        from: this,
        request,
        resolution,
        to: resolution.kind === "file" ? this.graph.at(resolution.file) : undefined,
      };
    });
    return keep(this, "links", links);
  }

  /** The file that it gets from `require` of a specifier. */
  required(specifier: string): Module | undefined {
    const resolution = this.graph.resolve(this.file, { kind: "require", specifier });
    return resolution.kind === "file" ? this.graph.at(resolution.file) : undefined;
  }
}

/** The files of one version as they load each other in one environment. It grows as it is asked. */
export class ModuleGraph {
  readonly code: PackageCode;
  readonly environment: Environment;
  readonly #modules = new Map<string, Module>();
  readonly #resolutions = new Map<string, Resolution>();
  readonly #dependencies = new Map<string, ModuleGraph | undefined>();

  constructor(code: PackageCode, environment: Environment) {
    this.code = code;
    this.environment = environment;
  }

  at(file: string): Module {
    return remember(this.#modules, file, () => new Module(this, file));
  }

  resolve(from: string, request: Pick<Request, "kind" | "specifier">): Resolution {
    const folder = posix.dirname(from);
    return remember(this.#resolutions, `${request.kind} ${folder}\0${request.specifier}`, () =>
      resolveRequest(this.code, folder, request, this.environment),
    );
  }

  dependency(name: string): ModuleGraph | undefined {
    return remember(this.#dependencies, name, () => {
      const code = this.code.dependency(name);
      return code && new ModuleGraph(code, this.environment);
    });
  }
}

/** For a `require`, this parses the file. */
export function runsAtLoad({ from, request }: Link): boolean {
  return request.kind === "import" || from.loading?.required.has(request.start) === true;
}

/** These modules and all that they lead to. */
export function closureOf(starts: Iterable<Module>, follows: (link: Link) => boolean = () => true): Set<Module> {
  const found = new Set(starts);
  for (const module of found) {
    for (const link of module.links) if (link.to && !found.has(link.to) && follows(link)) found.add(link.to);
  }
  return found;
}

/**
 * Tells which of some modules an entry point is sure to load, and whether by imports alone, which Node follows before
 * it runs anything. `all` holds the entry points and what they may load. Only files on the way to one are parsed.
 */
export function loadFinder(
  all: ReadonlySet<Module>,
  sought: ReadonlySet<Module>,
): (entry: Module) => Map<Module, { isLinked: boolean }> {
  const importers = new Map<Module | undefined, Module[]>();
  for (const module of sought.size > 0 ? all : [])
    for (const { to } of module.links) remember(importers, to, () => []).push(module);
  const onTheWay = new Set(sought);
  for (const module of onTheWay) for (const importer of importers.get(module) ?? []) onTheWay.add(importer);
  return (entry) => {
    if (!onTheWay.has(entry)) return new Map();
    const linked = closureOf([entry], ({ to, request }) => request.kind === "import" && onTheWay.has(to as Module));
    const loaded = closureOf(linked, (link) => onTheWay.has(link.to as Module) && runsAtLoad(link));
    return new Map(
      [...loaded].filter((module) => sought.has(module)).map((module) => [module, { isLinked: linked.has(module) }]),
    );
  };
}
