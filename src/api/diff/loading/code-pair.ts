import type { PackageOnDisk } from "../../../packages/package-on-disk.js";
import type { Remembering } from "../../../remember.js";
import type { Subpath } from "../../program/entries/declared-subpaths.js";
import type { PackageLayout } from "../../program/entries/package-layout.js";
import type { Side } from "../../program/span.js";
import { PackageCode } from "../../runtime/package-code.js";

export type Offered = Subpath & { specifier: string };

/** All that comparing the JavaScript of two versions starts from. It is plain data, so another thread can have it. */
export interface CodeInput extends Record<Side, { pkg: PackageOnDisk; offered: readonly Offered[] }> {
  /** Whether entry points that are sure to be unchanged are left out. */
  skips: boolean;
}

export interface CodeVersion extends Remembering {
  readonly side: Side;
  readonly code: PackageCode;
  readonly offered: readonly Offered[];
  readonly pair: CodePair;
}

/** The JavaScript of both versions. Nothing that is worked out from it needs the compiler. */
export class CodePair implements Remembering {
  readonly memo: Map<unknown, unknown> = new Map();
  readonly input: CodeInput;
  readonly baseline: CodeVersion;
  readonly current: CodeVersion;

  constructor(input: CodeInput, layouts?: Record<Side, PackageLayout>) {
    const versionOf = (side: Side, other?: PackageCode): CodeVersion => ({
      side,
      code: new PackageCode(input[side].pkg, layouts?.[side], other),
      offered: input[side].offered,
      pair: this,
      memo: new Map(),
    });
    this.input = input;
    this.current = versionOf("current");
    this.baseline = versionOf("baseline", this.current.code);
  }
}

export function otherCodeOf({ side, pair }: CodeVersion): CodeVersion {
  return side === "baseline" ? pair.current : pair.baseline;
}
