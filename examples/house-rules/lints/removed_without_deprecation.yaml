id: removed_without_deprecation
title: export removed without deprecation
description: >-
  An export goes only after a release that deprecated it, in a major release too. Put it back with a `@deprecated` tag,
  and remove it later.
required_update: forbidden
level: deny
query:
  - |
    baseline {
      # Unlike `compared`, this also has the exports of an entry point that is gone.
      surface {
        ... on Item @finding {
          deprecated @filter(op: "=", value: [false])
          within_deprecated @filter(op: "=", value: [false])
          counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
          # Of a namespace that is gone, only the namespace is reported.
          parent @fold @transform(op: "count") @filter(op: "=", value: [0]) {
            ... on Item {
              counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
            }
          }
          export_span @underline
        }
      }
    }
  - |
    baseline {
      compared {
        ... on Item @finding {
          deprecated @filter(op: "=", value: [false])
          within_deprecated @filter(op: "=", value: [false])
          had_value: is_value @output @filter(op: "=", value: [true])
          counterpart {
            is_value @filter(op: "=", value: [false])
          }
        }
      }
    }
error_template: "`{{path}}` is no longer exported{{#if had_value}} as a value{{/if}} from `{{specifier}}`, and was never deprecated"
witness:
  none: "the built-in lints prove a removal, and no compiler shows that it came unannounced"
