# yaml-language-server: $schema=../schemas/lint.schema.json
id: enum_missing
title: exported enum removed
description: >-
  An exported enum was removed, renamed or moved to another entry point. Code that names it or its members no longer
  compiles. Export the old name as well, marked `@deprecated`, until the next major release.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Enum @finding {
        scope @filter(op: "=", value: ["module"])
        path @filter(op: "!=", value: ["default"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        export_span @underline
      }
    }
  }
error_template: "enum `{{path}}` is no longer exported"
witness:
  hint_template: "{{path}}.Member"
  use: "{{use}}"
