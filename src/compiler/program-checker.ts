import type { CreateSnapshotParams, GetDiagnosticsParams } from "typescript/proto";
import type { Diagnostic } from "typescript/sync";
import type { RpcProcess } from "./rpc-process.js";

/** One program and the files that exist only for it. Its first root file is empty. */
export type ProgramSetUp = CreateSnapshotParams;

/** A program in some process of the compiler. */
export interface ProgramChecker {
  check(file: string): Promise<Diagnostic[]>;
  /** The compiler keeps a file parsed only while some program holds it. */
  release(): Promise<unknown>;
}

export async function openProgramChecker(
  request: RpcProcess["request"],
  program: ProgramSetUp,
): Promise<ProgramChecker> {
  const { snapshot, projects } = await request("createSnapshot", program);
  const project = projects[0]?.handle;
  if (project === undefined) throw new Error("the compiler created no program");
  const files: GetDiagnosticsParams["files"] = program.createPrograms?.[0]?.rootFiles ?? [];
  const [syntaxErrors] = await Promise.all([
    request("getSyntacticDiagnostics", { snapshot, project, files }),
    // The first check binds every file, which is no witness's cost.
    request("getSemanticDiagnostics", { snapshot, project, files: files.slice(0, 1) }),
  ]);
  return {
    async check(file): Promise<Diagnostic[]> {
      const found = await request("getSemanticDiagnostics", { snapshot, project, files: [file] });
      return [...(syntaxErrors ?? []).filter(({ fileName }) => fileName === file), ...(found ?? [])];
    },
    release: () => request("release", { snapshot }),
  };
}
