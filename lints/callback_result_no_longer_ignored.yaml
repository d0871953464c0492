# yaml-language-server: $schema=../schemas/lint.schema.json
id: callback_result_no_longer_ignored
title: callback may no longer return just anything
description: >-
  A callback whose result is `void` may return any value. One whose result is `void | Promise<void>` may not, so
  `() => list.push(item)` stops compiling. `unknown` admits promises too, and breaks nobody.
required_update: major
level: warn
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Result @finding {
        accepted @filter(op: "=", value: [true])
        canonical @filter(op: "=", value: ["void"])
        counterpart {
          canonical @filter(op: "regex", value: ["^void [|]|[|] void\\b"])
          new: display @output
          type_span @underline
        }
      }
    }
  }
error_template: "`{{owner}}` could return anything, and must now return `{{new}}`"
witness:
  hint_template: "{{owner}}: () => list.push(item)"
  use: '{{fill write "[0].push(1)"}}'
