import { PLACEHOLDER } from "../../../src/harness/pack/placeholders.js";

/** A lint for removed functions that spells out its outputs and takes its constant as an argument. */
export function longForm(id) {
  return `id: ${id}
title: "${PLACEHOLDER} name the kind of change in a few words"
description: "${PLACEHOLDER} say whom the change breaks, and how to avoid it"
required_update: major # major | minor
level: deny # deny | warn | allow (opt-in)
# ${PLACEHOLDER} make the query select your change (this one finds removed functions), then delete this line
query: |
  {
    PackageDiff {
      baseline {
        # The public places that may have changed. Each one's counterpart is the same place in the new version.
        compared {
          ... on Function {
            specifier @output
            path @output
            counterpart @fold @transform(op: "count") @filter(op: "=", value: ["$zero"])
            span_: span {
              filename @output
              begin_line @output
              begin_column @output
              end_line @output
              end_column @output
            }
          }
        }
      }
    }
  }
arguments:
  zero: 0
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
