# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_became_abstract
title: member lost its body
description: >-
  Subclasses that relied on the inherited member must now implement it. Keep a default body.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        abstract @filter(op: "=", value: [false])
        parent {
          subclassable @filter(op: "=", value: [true])
          owner: path @output  subclass @output
        }
        counterpart @underline {
          abstract @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{path}}` is now abstract"
witness:
  hint_template: "class Subclass extends {{owner}} { ... } // without {{name}}"
  use: "{{subclass}}"
