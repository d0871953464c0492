# yaml-language-server: $schema=../schemas/lint.schema.json
id: callback_this_changed
title: callback's `this` removed or widened
description: >-
  A function that users supply no longer gets the receiver that it did, so those that use `this` no longer compile.
  Keep binding it.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on ThisParameter @finding {
        produced @filter(op: "=", value: [true])
        canonical @tag
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0]) {
          canonical @filter(op: "=", value: ["%canonical"])
        }
      }
    }
  }
error_template: "`this` in `{{owner}}` is no longer sure to be `{{display}}`"
witness:
  hint_template: "{{owner}}: function (this: {{display}}) { ... }"
  use: "{{reading}}"
