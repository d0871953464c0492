import type { CreateSnapshotParams, GetDiagnosticsParams } from "typescript/proto";
import type { Diagnostic } from "typescript/sync";
import type { RpcProcess } from "./rpc-process.js";

/** One program and the files that exist only for it. Its first root file is empty. */
export interface ProgramSetUp {
  params: CreateSnapshotParams;
  /** Of the consumer project. */
  folder: string;
  /** A snapshot of that project in the process that holds the API. */
  snapshotAtHome: number | undefined;
}

/** A snapshot of the same consumer project, whose files the compiler then need not read from disk again. */
export interface Forerunner {
  snapshot: number;
  /** Those that the new snapshot can do without. */
  programs?: CreateSnapshotParams["removePrograms"];
}

/** A program in some process of the compiler. */
export interface ProgramChecker extends Forerunner {
  folder: string;
  check(file: string): Promise<Diagnostic[]>;
  /** The compiler keeps a file parsed only while some program holds it. */
  release(): Promise<unknown>;
}

export async function openProgramChecker(
  request: RpcProcess["request"],
  { params, folder }: ProgramSetUp,
  forerunner: Forerunner | undefined,
): Promise<ProgramChecker> {
  const { snapshot, projects } = await (forerunner
    ? request("updateSnapshot", {
        snapshot: forerunner.snapshot,
        changes: {
          fileSystem: { kind: "layer", files: params.fileSystem?.files ?? {} },
          createPrograms: params.createPrograms,
          removePrograms: forerunner.programs,
        },
      })
    : request("createSnapshot", params));
  const created = projects.at(-1);
  if (!created) throw new Error("the compiler created no program");
  const project = created.handle;
  const files: GetDiagnosticsParams["files"] = params.createPrograms?.[0]?.rootFiles ?? [];
  const [syntaxErrors] = await Promise.all([
    request("getSyntacticDiagnostics", { snapshot, project, files }),
    // The first check binds every file, which is no witness's cost.
    request("getSemanticDiagnostics", { snapshot, project, files: files.slice(0, 1) }),
  ]);
  return {
    snapshot,
    programs: [created.id] as Forerunner["programs"],
    folder,
    async check(file): Promise<Diagnostic[]> {
      const found = await request("getSemanticDiagnostics", { snapshot, project, files: [file] });
      return [...(syntaxErrors ?? []).filter(({ fileName }) => fileName === file), ...(found ?? [])];
    },
    release: () => request("release", { snapshot }),
  };
}
