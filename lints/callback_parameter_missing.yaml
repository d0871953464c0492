# yaml-language-server: $schema=../schemas/lint.schema.json
id: callback_parameter_missing
title: callback is given fewer arguments
description: >-
  A function that users supply is no longer handed one of its arguments, so those that declare it no longer compile.
  Keep passing it.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Parameter @finding {
        produced @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{owner}}` is no longer given the argument `{{name}}`"
witness:
  hint_template: "{{owner}}: (..., {{name}}) => ..."
  use: "{{reading}}"
