# yaml-language-server: $schema=../schemas/lint.schema.json
id: standalone_module_missing
title: module for users to import removed
description: >-
  A module with declarations that no other file uses, such as a plug-in, is gone. Keep it, re-exporting from its new place.
required_update: major
level: deny
groups: [manifest]
query: |
  baseline {
    compared {
      ... on DeepImport @finding {
        standalone @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          ... on Package { counterpart { has_exports @filter(op: "=", value: [false]) } }
        }
      }
    }
  }
error_template: "`{{specifier}}` can no longer be imported"
witness:
  hint_template: "import {{quote specifier}}"
  use: "import {{quote specifier}};"
