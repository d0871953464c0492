# yaml-language-server: $schema=../schemas/lint.schema.json
id: field_type_narrowed
title: class's writable field accepts less
description: >-
  A writable field of a class has a narrower type. Code that reads it is unaffected, and code that assigns the old
  values no longer compiles. If users are meant to set it, keep the old type; if not, make it `readonly` in a major
  release.
required_update: major
level: warn
groups: [members]
query: |
  baseline {
    compared {
      ... on Member @finding {
        has_setter @filter(op: "=", value: [false])
        readonly @filter(op: "=", value: [false])
        is_method @filter(op: "=", value: [false])
        abstract @filter(op: "=", value: [false])
        assigned_canonical @tag
        produced @filter(op: "=", value: [true])
        old: display @output
        parent {
          is_class @filter(op: "=", value: [true])
        }
        counterpart {
          readonly @filter(op: "=", value: [false])
          visibility @filter(op: "!=", value: ["private"])
          assigned_canonical @filter(op: "!=", value: ["%assigned_canonical"])
          new: assigned_display @output
          type_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` could be set to `{{old}}`, and now takes `{{new}}`"
witness:
  hint_template: "declare const value: {{old}};\n{{path}} = value"
  use: "{{fill assignment assigned_sample}}"
