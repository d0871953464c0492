# yaml-language-server: $schema=../schemas/lint.schema.json
id: function_became_sync
title: function is no longer asynchronous
description: >-
  A function no longer returns a promise. `await` still works, but `.then`, `.catch` and annotations do not. Keep
  returning a promise.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Result @finding {
        produced @filter(op: "=", value: [true])
        is_promise @filter(op: "=", value: [true])
        old: display @output
        counterpart @underline {
          is_promise @filter(op: "=", value: [false])
          new: display @output
        }
      }
    }
  }
error_template: "`{{owner}}` returned `{{old}}`, and now returns `{{new}}`"
witness:
  hint_template: "{{owner}}(...).then(...)"
  use: "{{reading}}"
