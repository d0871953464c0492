# yaml-language-server: $schema=../schemas/lint.schema.json
id: module_augmentation_missing
title: module augmentation removed
description: >-
  Importing the entry point no longer adds its declarations to another module, so code that uses what a plug-in added
  no longer compiles. Keep the `declare module` block, and keep it reachable from the same entry point.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Item @finding {
        scope @filter(op: "=", value: ["augmentation"])
        added: contributions @output
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{specifier}}` no longer adds {{#if added}}{{list added}} to {{/if}}`{{path}}`"
witness:
  hint_template: "import {{quote specifier}}; {{path}}"
  use: "{{use}}"
