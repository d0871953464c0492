# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_guard_lost
title: type guard or assertion lost or changed
description: >-
  A type guard or an assertion no longer narrows its argument to the same type, so code after the check no longer
  compiles. Keep the predicate, and add a new function for a weaker check.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Predicate @finding {
        produced @filter(op: "=", value: [true])
        canonical @tag
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0]) {
          canonical @filter(op: "=", value: ["%canonical"])
        }
      }
    }
  }
error_template: "`{{owner}}` no longer narrows `{{name}}` to `{{display}}`"
witness:
  hint_template: "if ({{owner}}({{name}})) { /* {{name}} is {{display}} */ }"
  use: "{{reading}}"
