# yaml-language-server: $schema=../schemas/lint.schema.json
id: constant_value_changed
title: constant's literal type changed
description: >-
  A constant has another literal as its type, which breaks code that compares it with a literal or uses it as a tag. If
  the value is meant to change, annotate it with the primitive type. The package's own version number is left alone.
required_update: major
level: warn
groups: [exports, growth]
query: |
  baseline {
    version @tag
    compared {
      ... on Typed @finding {
        constant @filter(op: "=", value: [true])
        category @filter(op: "=", value: ["literal"])
        canonical @tag
        old: display @output @filter(op: "not_has_substring", value: ["%version"])
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          new: display @output
          category @filter(op: "=", value: ["literal"])
          type_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` was `{{old}}`, and is now `{{new}}`"
witness:
  hint_template: "const value: {{old}} = {{path}}"
  use: "const value: {{spelling}} = {{read}};"
