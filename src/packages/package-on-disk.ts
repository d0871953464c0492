/** The parsed `package.json`. Fields come from users, so each is checked where it is read. */
export type Manifest = Readonly<Record<string, unknown>>;

/** One version of a package, laid out as its users get it. Its dependencies resolve upward from `directory`. */
export interface PackageOnDisk {
  /** Absolute, with symbolic links resolved. */
  directory: string;
  /** What the user called it: a path, `name@version` or a git ref. For messages. */
  label: string;
  name: string;
  version: string;
  manifest: Manifest;
  /** Whether it comes from a tarball or from `node_modules`, and so lacks nothing that a build would add. */
  isPublished?: boolean;
  /** The folder that it was made from, where its dependencies are installed. */
  madeFrom?: string;
  /** A folder whose `node_modules` has the manifests of further dependencies. */
  downloads?: string;
  /** Its JavaScript only stands in for what a bundler would make, so nothing may be concluded from it. */
  hasStandInScripts?: boolean;
  /** Its declarations were emitted file by file, where its own build may bundle them and drop parts. */
  hasStandInDeclarations?: boolean;
}
