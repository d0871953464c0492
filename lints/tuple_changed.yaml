# yaml-language-server: $schema=../schemas/lint.schema.json
id: tuple_changed
title: tuple's shape changed
description: >-
  An exported tuple has other elements or another length, so code that builds or destructures one no longer compiles.
  Add a new type, or use an object, which can grow.
required_update: major
level: deny
groups: [aliases]
query: |
  baseline {
    compared {
      ... on Definition @finding {
        category @filter(op: "=", value: ["tuple"])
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
error_template: "`{{path}}` was `{{old}}`, and is now `{{new}}`"
witness:
  hint_template: "declare const value: {{old}};\nconst given: {{path}} = value"
  template: |
    // use
    {{reading}}
    {{writing}}
