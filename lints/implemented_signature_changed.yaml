# yaml-language-server: $schema=../schemas/lint.schema.json
id: implemented_signature_changed
title: supplied constructor, generic or overloaded function no longer fits
description: >-
  A constructor, a guard, or a generic or overloaded function that users supply must now have another signature, so
  the ones they have written no longer fit. Accept both signatures.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Signature @finding {
        implemented @filter(op: "=", value: [true])
        implemented_inline @filter(op: "=", value: [false])
        canonical @tag
        old: display @output
        counterpart @underline {
          canonical @filter(op: "!=", value: ["%canonical"])
          new: display @output
        }
      }
    }
  }
error_template: "`{{path}}` had to be `{{old}}`, and must now be `{{new}}`"
witness:
  hint_template: "{{path}}: {{old}}"
  use: "{{implementation}}"
