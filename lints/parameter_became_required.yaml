# yaml-language-server: $schema=../schemas/lint.schema.json
id: parameter_became_required
title: optional parameter became required
description: >-
  Calls that left the argument out no longer compile. Keep it optional, with a default.
required_update: major
level: deny
groups: [signatures]
query: |
  current {
    compared {
      ... on Parameter @finding {
        omittable @filter(op: "=", value: [false])
        counterpart {
          omittable @filter(op: "=", value: [true])
          parent {
            called @filter(op: "=", value: [true])
            minimal_call @output
          }
        }
      }
    }
  }
error_template: "parameter `{{name}}` of `{{owner}}` is now required"
witness:
  hint_template: "{{owner}}(...) // without {{name}}"
  use: "{{minimal_call}}"
