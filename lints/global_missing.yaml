# yaml-language-server: $schema=../schemas/lint.schema.json
id: global_missing
title: global declaration removed
description: >-
  Importing the package no longer declares something in the global scope, so code that relies on it no longer
  compiles. Keep the declaration, and keep it reachable from the same entry point.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Item @finding {
        scope @filter(op: "=", value: ["global"])
        added: contributions @output
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{specifier}}` no longer {{#if added}}adds {{list added}} to{{else}}declares{{/if}} the global `{{path}}`"
witness:
  hint_template: "import {{quote specifier}}; {{path}}"
  use: "{{use}}"
