# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_became_readonly
title: member became read-only
description: >-
  A property became `readonly` or lost its setter, so assignments to it no longer compile. Keep a setter, marked
  `@deprecated`.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on Member @finding {
        readonly @filter(op: "=", value: [false])
        is_method @filter(op: "=", value: [false])
        produced @filter(op: "=", value: [true])
        counterpart @underline {
          readonly @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{path}}` can no longer be assigned to"
witness:
  hint_template: "{{path}} = ..."
  use: "{{fill assignment assigned_sample}}"
