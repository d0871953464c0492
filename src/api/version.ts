import type { Compiler } from "../compiler/compiler.js";
import { keep } from "../remember.js";
import type { Snippets } from "./codegen/snippets.js";
import { lostStars, type Star } from "./diff/lost-stars.js";
import type { Changes } from "./diff/skipping/changes.js";
import type { PlaceMakers } from "./places/place-makers.js";
import type { PackageProgram } from "./program/load-program.js";
import { type Boundary, Source } from "./program/source.js";
import type { Side } from "./program/span.js";
import type { PublicNames } from "./public-names.js";
import { TypeReader } from "./types/type-reader.js";
import { Roles } from "./usage/roles.js";

/** What the two versions of a comparison have in common. */
export interface Shared extends Boundary {
  readonly compiler: Compiler;
  readonly snippets: Snippets;
  readonly names: PublicNames;
  readonly changes: Changes;
  readonly make: PlaceMakers;
  readonly skipUnchanged: boolean;
  version(side: Side): Version;
}

/** One version of the package, and the means to read it. */
export class Version extends Source {
  readonly shared: Shared;
  readonly types: TypeReader = new TypeReader(this);
  readonly roles: Roles = new Roles(this);

  constructor(side: Side, loaded: PackageProgram, shared: Shared) {
    super(side, shared.compiler, loaded, shared);
    this.shared = shared;
  }

  get other(): Version {
    return this.shared.version(this.side === "baseline" ? "current" : "baseline");
  }

  get lostStars(): readonly Star[] {
    return keep(this, "lostStars", lostStars(this));
  }
}
