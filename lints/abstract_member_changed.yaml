# yaml-language-server: $schema=../schemas/lint.schema.json
id: abstract_member_changed
title: abstract member's type changed
description: >-
  Subclasses that implement the member as it was declared no longer compile. Keep the old type in a union, or add a
  new member with a body.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        abstract @filter(op: "=", value: [true])
        deep_canonical @tag
        override @filter(op: "is_not_null")
        old: display @output
        counterpart @underline {
          deep_canonical @filter(op: "!=", value: ["%deep_canonical"])
          new: display @output
        }
      }
    }
  }
error_template: "subclasses had to implement `{{path}}` as `{{old}}`, and must now as `{{new}}`"
witness:
  hint_template: "{{name}}: {{old}} // in a subclass"
  use: "{{override}}"
