import type { CreateSnapshotParams, GetDiagnosticsParams, SyntheticProjectId } from "typescript/proto";
import type { Diagnostic } from "typescript/sync";
import type { RpcProcess } from "./rpc-process.js";

/** One program and the files that exist only for it. Its first root file is empty. */
export interface ProgramSetUp {
  params: CreateSnapshotParams;
  /** The consumer project. Its files on disk stay as they are while it is open. */
  owner: object;
  /** A snapshot of that project in the process that holds the API. */
  snapshotAtHome: number | undefined;
}

/** A snapshot of the same consumer project, whose files the compiler then need not read from disk again. */
export interface Forerunner {
  snapshot: number;
  /** One of its programs that is done with, and so can be given other files. */
  program?: SyntheticProjectId;
  project?: GetDiagnosticsParams["project"];
}

/** A program in some process of the compiler. */
export interface ProgramChecker extends Forerunner {
  owner: object;
  check(file: string): Promise<Diagnostic[]>;
  /** The compiler keeps a file parsed only while some program holds it. */
  release(): Promise<unknown>;
}

export async function openProgramChecker(
  request: RpcProcess["request"],
  { params, owner }: ProgramSetUp,
  forerunner: Forerunner | undefined,
): Promise<ProgramChecker> {
  const { snapshot, projects, operation } = await (forerunner
    ? request("updateSnapshot", { snapshot: forerunner.snapshot, changes: changesTo(forerunner, params) })
    : request("createSnapshot", params));
  const program = forerunner?.program ?? operation.createdPrograms?.[0];
  // A program that has stayed the same is not listed again.
  const project = projects.find(({ id }) => id === program)?.handle ?? forerunner?.project;
  if (project === undefined) throw new Error("the compiler created no program");
  const files: GetDiagnosticsParams["files"] = params.createPrograms?.[0]?.rootFiles ?? [];
  const [syntaxErrors] = await Promise.all([
    request("getSyntacticDiagnostics", { snapshot, project, files }),
    // The first check binds every file, which is no witness's cost.
    request("getSemanticDiagnostics", { snapshot, project, files: files.slice(0, 1) }),
  ]);
  return {
    snapshot,
    program,
    project,
    owner,
    async check(file): Promise<Diagnostic[]> {
      const found = await request("getSemanticDiagnostics", { snapshot, project, files: [file] });
      return [...(syntaxErrors ?? []).filter(({ fileName }) => fileName === file), ...(found ?? [])];
    },
    release: () => request("release", { snapshot }),
  };
}

function changesTo({ program: id }: Forerunner, params: CreateSnapshotParams): CreateSnapshotParams {
  const fileSystem = { kind: "layer" as const, files: params.fileSystem?.files ?? {} };
  const { createPrograms = [] } = params;
  if (!id) return { fileSystem, createPrograms };
  return { fileSystem, reconfigurePrograms: createPrograms.map((each) => ({ ...each, id })), ensurePrograms: true };
}
