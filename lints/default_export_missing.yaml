# yaml-language-server: $schema=../schemas/lint.schema.json
id: default_export_missing
title: default export removed
description: >-
  A module lost its default export, so a default import of it fails or gets the whole module. Keep `export default`
  beside the named export until the next major release.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Item @finding {
        path @filter(op: "=", value: ["default"])
        is_export_assignment @filter(op: "=", value: [false])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        export_span @underline
      }
    }
  }
error_template: "`{{specifier}}` no longer has a default export"
witness:
  hint_template: "import value from {{quote specifier}}"
  use: "{{use}}"
