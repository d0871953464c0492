# yaml-language-server: $schema=../schemas/lint.schema.json
id: setter_type_narrowed
title: setter accepts less
description: >-
  A setter no longer accepts every value that it did, so assignments of such values no longer compile. A setter may
  take a wider type than its getter gives: keep the old one there.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on Member @finding {
        has_setter @filter(op: "=", value: [true])
        assigned_canonical @tag
        produced @filter(op: "=", value: [true])
        old: assigned_display @output
        counterpart @underline {
          readonly @filter(op: "=", value: [false])
          assigned_canonical @filter(op: "!=", value: ["%assigned_canonical"])
          new: assigned_display @output
        }
      }
    }
  }
error_template: "`{{path}}` could be set to `{{old}}`, and now takes `{{new}}`"
witness:
  hint_template: "declare const value: {{old}};\n{{path}} = value"
  use: "{{fill assignment assigned_sample}}"
