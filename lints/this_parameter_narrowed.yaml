# yaml-language-server: $schema=../schemas/lint.schema.json
id: this_parameter_narrowed
title: "`this` parameter accepts less"
description: >-
  A function no longer accepts every receiver that it did, so calls on such receivers no longer compile. Keep the old
  type in a union.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on ThisParameter @finding {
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
error_template: "`this` of `{{owner}}` accepted `{{old}}`, and now takes `{{new}}`"
witness:
  hint_template: "{{owner}}.call(receiver)"
  use: "{{writing}}"
