import { renameLint } from "../../harness/scaffold/rename-lint.js";
import { enterPack, type PackOption, print } from "../authoring-terminal.js";

export function rename(from: string, to: string, options: PackOption): void {
  const { moved, rewritten } = renameLint(enterPack(options), from, to);
  print([
    ...moved.map(([file, target]) => `moved   ${file} -> ${target}`),
    ...rewritten.map((file) => `rewrote ${file}`),
    `Any config that names ${from} must now name ${to}.`,
  ]);
}
