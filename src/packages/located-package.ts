import type { Workspace } from "./workspace/find-workspace.js";

export interface Checkout {
  /** The top of the user's work tree. */
  repository: string;
  /** The same folder, as of the commit. */
  directory: string;
  commit: string;
}

/** A package's folder, before it is laid out as its users get it. */
export interface LocatedPackage {
  /**
   * - `work-tree`: the user's own folder
   * - `git`: the same as of a commit, in a scratch folder
   * - `tarball`: unpacked in a scratch folder, without its dependencies
   * - `installed`: inside `node_modules`, and so already as published
   */
  origin: "work-tree" | "git" | "tarball" | "installed";
  directory: string;
  label: string;
  workspace: Workspace | undefined;
  /** The user's folder whose installed packages this one may borrow. */
  nearby: string;
  /** Only for a git ref. */
  checkout?: Checkout;
  /** Why a release was chosen. Each continues a sentence that starts with the package. */
  notes?: string[];
}
