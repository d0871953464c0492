# yaml-language-server: $schema=../schemas/lint.schema.json
id: class_missing
title: exported class removed
description: >-
  An exported class was removed, renamed or moved to another entry point. Code that constructs it, extends it or names
  its type no longer compiles. Export the old name as well, marked `@deprecated`, until the next major release.
required_update: major
level: deny
groups: [exports]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Class @finding {
        scope @filter(op: "=", value: ["module"])
        path @filter(op: "!=", value: ["default"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        export_span @underline
      }
    }
  }
error_template: "class `{{path}}` is no longer exported"
witness:
  hint_template: "new {{path}}(...)"
  use: "{{use}}"
