# yaml-language-server: $schema=../schemas/lint.schema.json
id: variable_missing
title: exported variable removed
description: >-
  An exported variable was removed, renamed or moved to another entry point. Code that reads it no longer compiles.
  Export the old name as well, marked `@deprecated`, until the next major release.
required_update: major
level: deny
groups: [exports]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Variable @finding {
        scope @filter(op: "=", value: ["module"])
        path @filter(op: "!=", value: ["default"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        export_span @underline
      }
    }
  }
error_template: "variable `{{path}}` is no longer exported"
witness:
  hint_template: "{{path}}"
  use: "{{use}}"
