# yaml-language-server: $schema=../schemas/lint.schema.json
id: this_parameter_added
title: "`this` parameter added"
description: >-
  A function now needs a receiver of a certain type, so plain calls no longer compile. Take the value as an optional
  parameter instead.
required_update: major
level: deny
groups: [signatures]
query: |
  current {
    compared {
      ... on ThisParameter @finding {
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          counterpart {
            called @filter(op: "=", value: [true])
            minimal_call @output
          }
        }
      }
    }
  }
error_template: "`{{owner}}` now needs a `this` of type `{{display}}`"
witness:
  hint_template: "{{owner}}(...)"
  use: "{{minimal_call}}"
