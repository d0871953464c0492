import type { EdgeParameters } from "../../query/runtime.js";
import type { Fields } from "./fields.js";
import type { Vertices } from "./vertices.js";

/** A function for each field that these types add. `Fields` is generated from the schema, so none can be left out. */
export type ResolverTable<Types extends keyof Fields = keyof Fields> = {
  readonly [Type in Types]: {
    readonly [Field in keyof Fields[Type]]: (vertex: Vertices[Type], parameters: EdgeParameters) => Fields[Type][Field];
  };
};
