# yaml-language-server: $schema=../schemas/lint.schema.json
id: callback_parameter_became_optional
title: callback argument may be missing
description: >-
  A function that users supply may now be called without one of its arguments, so those that use it must first check
  for `undefined`. Keep passing it.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Parameter @finding {
        optional @filter(op: "=", value: [false])
        produced @filter(op: "=", value: [true])
        counterpart @underline {
          optional @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{owner}}` may now be called without the argument `{{name}}`"
witness:
  hint_template: "{{owner}}: ({{name}}) => ... // with no check for undefined"
  use: "{{reading}}"
