# yaml-language-server: $schema=../schemas/lint.schema.json
id: never_result_lost
title: function may now return
description: >-
  A function that never returned now may. Code after a call becomes reachable, so narrowing and exhaustiveness checks
  that relied on it no longer compile. Keep `never`.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Result @finding {
        produced @filter(op: "=", value: [true])
        category @filter(op: "=", value: ["never"])
        counterpart @underline {
          category @filter(op: "!=", value: ["never"])
          new: display @output
        }
      }
    }
  }
error_template: "`{{owner}}` never returned, and now returns `{{new}}`"
witness:
  hint_template: "const result: never = {{owner}}(...)"
  use: "{{reading}}"
