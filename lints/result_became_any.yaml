# yaml-language-server: $schema=../schemas/lint.schema.json
id: result_became_any
title: result became `any`
description: >-
  Users' code now compiles whatever it does with the result, so giving it a real type again will break some. This
  often comes from an import that no longer resolves.
required_update: minor
level: allow
groups: [hard_to_undo]
query: |
  baseline {
    compared {
      ... on Result @finding {
        produced @filter(op: "=", value: [true])
        category @filter(op: "!=", value: ["any"])
        old: display @output
        counterpart @underline {
          category @filter(op: "=", value: ["any"])
        }
      }
    }
  }
error_template: "`{{owner}}` returned `{{old}}`, and now returns `any`"
witness:
  none: "no existing program breaks"
