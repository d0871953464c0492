# yaml-language-server: $schema=../schemas/lint.schema.json
id: union_case_missing
title: union that users get lost a case
description: >-
  A union that users only get has lost a literal or a tagged variant. Code that tests for that case, as a `switch` does,
  no longer compiles, and all other code is unaffected. Keep the case in the type, even if it no longer occurs.
required_update: major
level: warn
groups: [aliases]
query: |
  baseline {
    compared {
      ... on Typed @finding {
        lost_case_use @filter(op: "is_not_null")
        accepted @filter(op: "=", value: [false])
        lost: only_here @output
        counterpart {
          only_here @filter(op: "=", value: ["$nothing"])
          type_span @underline
        }
      }
    }
  }
arguments:
  nothing: []
error_template: "`{{path}}` can no longer be {{list lost}}, so a test for that no longer compiles"
witness:
  hint_template: "switch ({{path}}) { /* a case for {{list lost}} */ }"
  use: "{{lost_case_use}}"
