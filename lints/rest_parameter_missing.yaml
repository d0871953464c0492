# yaml-language-server: $schema=../schemas/lint.schema.json
id: rest_parameter_missing
title: rest parameter removed
description: >-
  A function that took any number of arguments now takes a fixed number, so longer calls and spread lists no longer
  compile. Keep the rest parameter.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Parameter @finding {
        rest @filter(op: "=", value: [true])
        parent {
          called @filter(op: "=", value: [true])
          full_call @output
          counterpart @underline {
            has_rest @filter(op: "=", value: [false])
          }
        }
      }
    }
  }
error_template: "`{{owner}}` no longer takes the rest parameter `...{{name}}`"
witness:
  hint_template: "{{owner}}(...{{name}})"
  use: "{{full_call}}"
