# yaml-language-server: $schema=../schemas/lint.schema.json
id: namespace_missing
title: exported namespace removed
description: >-
  An exported namespace was removed, renamed or moved to another entry point. Nothing in it can be reached by its
  former path. Export the old name as well, marked `@deprecated`, until the next major release.
required_update: major
level: deny
groups: [exports]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Namespace @finding {
        scope @filter(op: "=", value: ["module"])
        path @filter(op: "!=", value: ["default"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        export_span @underline
      }
    }
  }
error_template: "namespace `{{path}}` is no longer exported"
witness:
  hint_template: "{{path}}.member"
  use: "{{use}}"
