# yaml-language-server: $schema=../schemas/lint.schema.json
id: ambient_module_missing
title: ambient module removed
description: >-
  A `declare module` block is gone, so imports of that module have no types. Keep the block, if only to re-export from
  the new name.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on EntryPoint @finding {
        listing @filter(op: "=", value: ["ambient"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "the module `{{specifier}}` is no longer declared"
witness:
  hint_template: "import * as module from {{quote specifier}}"
  template: |
    {{set_up}}
    // use
    import * as module from {{quote specifier}};
