import { dirname, join } from "node:path";
import { manifestOrEmpty } from "../read-manifest.js";

const NOT_PUBLISHED = "node_modules,test,tests,__tests__,fixtures,example,examples,template,templates,vendor,dist";

/** The public packages, one or two folders down, of a repository that does not list them as a workspace. */
export async function packagesBelow(root: string): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  const manifests = await glob("*/{,*/}package.json", {
    cwd: root,
    ignore: [`**/{${NOT_PUBLISHED}}/**`],
    suppressErrors: true,
  });
  return manifests
    .map((file) => dirname(file))
    .filter((folder) => {
      const { name, version, private: isPrivate } = manifestOrEmpty(join(root, folder));
      return name && version && !isPrivate;
    })
    .sort();
}
