id: beta_function_missing
title: beta function removed
description: We promise that a @beta function stays until the next minor release. Keep it, or bump the minor version.
required_update: minor
level: deny
query: |
  baseline {
    # `compared` holds only the public API, and @beta is no part of it. `item` holds every export.
    entry_point {
      item {
        ... on Function @finding {
          tags @filter(op: "contains", value: ["beta"])
          counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        }
      }
    }
  }
error_template: "beta function `{{path}}` is no longer exported"
witness:
  hint_template: "{{path}}(...)"
  template: |
    import * as pkg from {{quote specifier}};
    // use
    void pkg{{access path}};
