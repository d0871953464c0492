import type { Files } from "../pack/files.js";
import { PLACEHOLDER } from "../pack/placeholders.js";
import type { Side } from "../pairs/pair.js";

/** A lint that works as it stands, so that the author starts from a query and a witness that fit together. */
export function lintTemplate(id: string): string {
  return `id: ${id}
title: "${PLACEHOLDER} name the kind of change in a few words"
description: "${PLACEHOLDER} say whom the change breaks, and how to avoid it"
required_update: major # major | minor | forbidden (no bump excuses it)
level: deny # deny | warn | allow (opt-in)
# ${PLACEHOLDER} make the query select your change (this one finds removed functions), then delete this line
query: |
  baseline {
    # The public places that may have changed. Each one's counterpart is the same place in the new version.
    compared {
      # The templates can read any property of what has @finding.
      ... on Function @finding {
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "function \`{{path}}\` is no longer exported"
# ${PLACEHOLDER} make the witness use what changed, or write witness: { none: REASON }, then delete this line
witness:
  hint_template: "{{path}}(...)"
  # It must compile against old, and fail against new after the line "// use".
  template: |
    import * as pkg from {{quote specifier}};
    // use
    void pkg{{access path}};
`;
}

export function sideTemplate(side: Side, id: string): Files {
  const manifest = {
    name: "pkg",
    version: side === "old" ? "1.0.0" : "1.0.1",
    type: "module",
    exports: { ".": { types: "./index.d.ts", import: "./index.js" } },
  };
  const source = {
    old: `// ${PLACEHOLDER} write the API before the change, with near misses that must not fire, then delete this line

// must-fire: ${id} -- it is gone from new.
export function removed(): void {}

// must-not-fire: ${id} -- it stays.
export function kept(): void {}
`,
    new: `// ${PLACEHOLDER} write the same API after the change, then delete this line

// must-not-fire: ${id} -- it stays.
export function kept(): void {}
`,
  };
  return { "package.json": `${JSON.stringify(manifest, null, 2)}\n`, "index.ts": source[side] };
}
