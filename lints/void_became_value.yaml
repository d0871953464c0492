# yaml-language-server: $schema=../schemas/lint.schema.json
id: void_became_value
title: function that returned nothing now returns a value
description: >-
  A function that returned `void`, or a promise of it, now gives a value. Callers ignored the result, and still can: only
  code that passes it on as `void` no longer compiles. Mention it in the release notes.
required_update: major
level: warn
groups: [growth]
query: |
  baseline {
    compared {
      ... on Result @finding {
        canonical @tag @filter(op: "one_of", value: ["void", "Promise<void>"])
        produced @filter(op: "=", value: [true])
        is_promise @tag
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          is_promise @filter(op: "=", value: ["%is_promise"])
          new: display @output  type_span @underline
        }
      }
    }
  }
error_template: "`{{owner}}` returned `{{display}}`, and now returns `{{new}}`"
witness:
  hint_template: "const result: {{display}} = {{owner}}(...)"
  use: "const result: {{spelling}} = {{read}};"
