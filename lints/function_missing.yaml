# yaml-language-server: $schema=../schemas/lint.schema.json
id: function_missing
title: exported function removed
description: >-
  An exported function was removed, renamed or moved to another entry point. Calls to it no longer compile. Export the
  old name as well, marked `@deprecated`, until the next major release.
required_update: major
level: deny
groups: [exports]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Function @finding {
        scope @filter(op: "=", value: ["module"])
        path @filter(op: "!=", value: ["default"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        export_span @underline
      }
    }
  }
error_template: "function `{{path}}` is no longer exported"
witness:
  hint_template: "{{path}}(...)"
  use: "{{use}}"
