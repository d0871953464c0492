# yaml-language-server: $schema=../schemas/lint.schema.json
id: callback_result_narrowed
title: callback may return less
description: >-
  A function that users supply may no longer return everything that it could, so those that do no longer compile. Keep
  handling the old results.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Result @finding {
        accepted @filter(op: "=", value: [true])
        canonical @tag
        old: display @output
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          new: display @output
          type_span @underline
        }
      }
    }
  }
error_template: "`{{owner}}` could return `{{old}}`, and must now return `{{new}}`"
witness:
  hint_template: "{{owner}}: (): {{old}} => ..."
  use: "{{writing}}"
