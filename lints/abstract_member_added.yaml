# yaml-language-server: $schema=../schemas/lint.schema.json
id: abstract_member_added
title: abstract member added
description: >-
  Existing subclasses do not implement the new member, and no longer compile. Give it a body.
required_update: major
level: deny
groups: [classes]
query: |
  current {
    compared {
      ... on Member @finding {
        abstract @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          owner: path @output
          counterpart {
            subclassable @filter(op: "=", value: [true])
            subclass @output
          }
        }
      }
    }
  }
error_template: "`{{owner}}` has a new abstract member `{{name}}`"
witness:
  hint_template: "class Subclass extends {{owner}} { ... } // without {{name}}"
  use: "{{subclass}}"
