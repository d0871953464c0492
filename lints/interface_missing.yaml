# yaml-language-server: $schema=../schemas/lint.schema.json
id: interface_missing
title: exported interface removed
description: >-
  An exported interface was removed, renamed or moved to another entry point. Annotations that name it no longer
  compile, even if signatures still use it. Export the old name as well, marked `@deprecated`, until the next major
  release.
required_update: major
level: deny
groups: [exports]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Interface @finding {
        scope @filter(op: "=", value: ["module"])
        path @filter(op: "!=", value: ["default"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        export_span @underline
      }
    }
  }
error_template: "interface `{{path}}` is no longer exported"
witness:
  hint_template: "let value: {{path}}"
  use: "{{use}}"
