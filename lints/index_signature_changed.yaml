# yaml-language-server: $schema=../schemas/lint.schema.json
id: index_signature_changed
title: index signature's type changed
description: >-
  The values under arbitrary keys may be something new where users read them, or no longer be what users write. Keep
  the old type.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on IndexSignature @finding {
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
  hint_template: "{{path}}: {{old}}"
  template: |
    // use
    {{reading}}
    {{writing}}
