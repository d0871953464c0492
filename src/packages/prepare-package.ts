import { dirname, join } from "node:path";
import type { Compiler } from "../compiler/compiler.js";
import { UserError } from "../user-error.js";
import { buildScriptOf } from "./build/build-script.js";
import { findStub } from "./build/find-stub.js";
import { seemsUnbuilt, unbuiltImports, unbuiltScript } from "./build/missing-declarations.js";
import { NeedsBuild } from "./build/needs-build.js";
import type { FindDifference } from "./build/vet-build.js";
import type { Workshop } from "./build/workshop.js";
import { importedByTypes } from "./dependencies/imported-packages.js";
import { type DependencyPlan, planDependencies } from "./dependencies/plan-dependencies.js";
import {
  copyFiles,
  folderFiles,
  isDeclarationFile,
  isTsconfig,
  isTypeScriptSource,
  linkFolder,
  packageFiles,
  writeFile,
} from "./folder-files.js";
import type { LocatedPackage } from "./located-package.js";
import type { PackageOnDisk } from "./package-on-disk.js";
import { packedFolder } from "./packed-folder.js";
import { relativePath } from "./paths.js";
import type { PreparedPackage } from "./prepared-package.js";
import { DEPENDENCY_FIELDS, ignoredOverrides, publishedManifest } from "./published-manifest.js";
import { manifestOrEmpty } from "./read-manifest.js";
import { readPackage } from "./read-package.js";
import type { RegistryAccess } from "./registry/npm-client.js";
import type { Run } from "./run.js";
import { type ShippedFiles, shippedFiles } from "./shipped-files.js";
import { locateMember } from "./workspace/locate-member.js";

export type { PreparedPackage };

export interface Preparation {
  /** The build command of a package in the user's project, by the package's name. */
  buildOf(name: string): string | undefined;
  /** Nothing where dependencies may not be downloaded. */
  access: RegistryAccess | undefined;
  /** Whether to get Node's types for a package that uses them without naming them. */
  assumeNode: boolean;
  /** Whether a package in `node_modules` gets the dependencies that it lacks there, as any other does. */
  completesInstalled?: boolean;
  /** The versions that the members of the user's workspace have, by name. No later release of one is downloaded. */
  memberVersions?: ReadonlyMap<string, string>;
  /** Asked for only where declarations have to be emitted. */
  compiler(): Compiler;
  /** Without it, a build is taken as it is. */
  findDifference?: FindDifference;
}

interface Job extends Preparation {
  run: Run;
  /** The packages that wait for this one. Members may depend on each other in a circle. */
  waiting: readonly string[];
}

/** Lays a package out as its users would get it. That takes a scratch folder, unless the folder is so already. */
export function preparePackage(located: LocatedPackage, preparation: Preparation, run: Run): Promise<PreparedPackage> {
  return prepare(located, { ...preparation, run, waiting: [] });
}

function prepare(located: LocatedPackage, job: Job): Promise<PreparedPackage> {
  return job.run.once(`prepare ${located.directory}`, async () => {
    if (located.origin === "installed") return prepareInstalled(located, job);
    const inner = { ...job, waiting: [...job.waiting, located.directory] };
    return located.origin === "tarball" ? prepareUnpacked(located, inner) : prepareSources(located, inner);
  });
}

/** Where the other side gets the types of a peer that is not installed, each `any` on this one would pass for a change. */
async function prepareInstalled(located: LocatedPackage, job: Job): Promise<PreparedPackage> {
  const installed = { ...readPackage(located.directory, located.label), madeFrom: located.directory };
  if (!job.completesInstalled || !job.access) return installed;
  const { directory, manifest } = installed;
  const { files } = packageFiles(directory);
  const plan = planDependencies(located, manifest, importedByTypes(directory, files, manifest), job);
  if (plan.missing.length === 0) return installed;
  const stage = join(job.run.scratch.folder(), "package");
  copyFiles(directory, stage, files);
  await provide(plan, dirname(stage), located, job);
  return { ...readPackage(stage, located.label), madeFrom: directory };
}

async function prepareUnpacked(located: LocatedPackage, job: Job): Promise<PreparedPackage> {
  const unpacked = readPackage(located.directory, located.label);
  const imported = importedByTypes(unpacked.directory, packageFiles(unpacked.directory).files, unpacked.manifest);
  await provide(planDependencies(located, unpacked.manifest, imported, job), dirname(unpacked.directory), located, job);
  return { ...unpacked, madeFrom: unpacked.directory, notes: located.notes };
}

async function prepareSources(original: LocatedPackage, job: Job): Promise<PreparedPackage> {
  const hasBuild = job.buildOf(readPackage(original.directory, original.label).name) !== undefined;
  const located = hasBuild
    ? await (await import("./build/build-in-copy.js")).buildInCopy(original, job.buildOf, job.run)
    : original;
  const written = readPackage(packedFolder(located), located.label);
  const source = { ...written, manifest: publishedManifest(written, original) };
  const isInPlace = source.directory === located.directory;
  const plan = (imported: ReadonlySet<string>): DependencyPlan =>
    planDependencies(original, source.manifest, imported, job);
  const stageOf = (directory: string, files: readonly string[]): string => {
    const stage = join(job.run.scratch.folder(), "package");
    copyFiles(directory, stage, files);
    // An untouched manifest keeps its lines, which findings point at.
    if (directory === source.directory && source.manifest !== written.manifest) {
      writeFile(join(stage, "package.json"), `${JSON.stringify(source.manifest, null, 2)}\n`);
    }
    return stage;
  };
  const found = folderFiles(located.directory);
  const shop: Workshop = {
    located,
    source,
    files: found.files,
    run: job.run,
    compiler: job.compiler,
    stage: (files) => stageOf(located.directory, files),
    provide: (imported, stage) => provide(plan(imported), dirname(stage), original, job),
  };

  const asItIs = async ({ files, isWholeFolder }: ShippedFiles): Promise<PackageOnDisk> => {
    const isAsPublished =
      isWholeFolder && source.manifest === written.manifest && source.directory === original.directory;
    const standsAlone = !job.assumeNode && !DEPENDENCY_FIELDS.some((field) => field in source.manifest);
    if (isAsPublished && standsAlone) return source;
    const dependencies = plan(importedByTypes(source.directory, files, source.manifest));
    if (isAsPublished && dependencies.siblings.size + dependencies.missing.length === 0) return source;
    const stage = stageOf(source.directory, files);
    await provide(dependencies, dirname(stage), original, job);
    return readPackage(stage, located.label);
  };

  const layOut = async (): Promise<PreparedPackage> => {
    const shipped = await shippedFiles(source, located.workspace);
    const hasTsconfig = found.files.some(isTsconfig);
    const hasSources =
      hasTsconfig || found.files.some((file) => isTypeScriptSource(file) || /^(src|source)\//.test(file));
    const stub = isInPlace && hasSources ? findStub(source, found, shipped.files) : undefined;
    if (stub) return (await import("./build/emit-unbuilt.js")).emitOverStub(stub, shop);
    const awaitsJsDoc = (): boolean => !found.files.some(isDeclarationFile) && buildScriptOf(located)?.runsTsc === true;
    const mayBeUnbuilt =
      isInPlace &&
      (seemsUnbuilt(source, found.files) ||
        (hasTsconfig && !hasBuild && (unbuiltImports(source, found.files).length > 0 || awaitsJsDoc())));
    const emitted = mayBeUnbuilt && (await (await import("./build/emit-unbuilt.js")).emitUnbuilt(shop));
    if (emitted) return emitted;
    // Its declarations are checked in, or written by hand.
    const unbuilt =
      original.origin === "work-tree" &&
      isInPlace &&
      !hasBuild &&
      (await unbuiltScript(source, found.files, { hasSources }));
    if (unbuilt && buildScriptOf(located)) throw new NeedsBuild(`${unbuilt} is not built`, located);
    const built = { ...(await asItIs(shipped)), madeFrom: source.directory };
    if (hasBuild || !hasSources || !job.findDifference) return built;
    return (await import("./build/vet-build.js")).vetBuild(built, shipped.files, job.findDifference, shop);
  };

  const prepared = await layOut();
  const packed = isInPlace ? [] : [`is published from ${relativePath(located.directory, source.directory)}`];
  const ignored = isInPlace ? ignoredOverrides(written, original) : [];
  return { ...prepared, notes: [...packed, ...ignored, ...(prepared.notes ?? [])] };
}

async function provide(plan: DependencyPlan, root: string, located: LocatedPackage, job: Job): Promise<void> {
  const link = (name: string, folder: string): void => linkFolder(folder, join(root, "node_modules", name));
  for (const [name, folder] of plan.present) link(name, folder);
  for (const [name, folder] of plan.siblings) link(name, await prepareSibling(located, folder, job));
  if (plan.missing.length === 0 || !job.access) return;
  const { installDependencies } = await import("./dependencies/install-dependencies.js");
  const { access, memberVersions } = job;
  await installDependencies(plan.missing, { root, nearby: located.nearby, access, memberVersions }, job.run);
}

/**
 * A sibling that cannot be prepared is used as it is: what is then missing shows as an unresolved import. One that is not
 * built, or is stale, would hide breaks in this package too.
 */
async function prepareSibling(from: LocatedPackage, directory: string, job: Job): Promise<string> {
  if (job.waiting.includes(directory) || !manifestOrEmpty(directory).version) return directory;
  try {
    return (await prepare(locateMember(from, directory), job)).directory;
  } catch (error) {
    if (error instanceof UserError && !(error instanceof NeedsBuild)) return directory;
    throw error;
  }
}
