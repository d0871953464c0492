import type { Remembering } from "../../remember.js";
import { Source } from "../program/source.js";
import { TypeReader } from "./type-reader.js";

/** One version of the package, with the means to read its types. */
export class Version extends Source implements Remembering {
  readonly types: TypeReader = new TypeReader(this);
  readonly memo: Map<unknown, unknown> = new Map();
}
