# yaml-language-server: $schema=../schemas/lint.schema.json
id: parameter_missing
title: parameter removed
description: >-
  Calls that pass the argument now pass too many. Keep the parameter, optional and ignored, until the next major
  release.
required_update: major
level: deny
groups: [signatures]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Parameter {
        rest @filter(op: "=", value: [false])
        accepted @filter(op: "=", value: [true])
        owner @output  writing @output
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        displacer @finding
      }
    }
  }
error_template: "`{{owner}}` no longer takes the parameter `{{name}}`"
witness:
  hint_template: "{{owner}}(..., {{name}})"
  use: "{{writing}}"
