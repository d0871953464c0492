# yaml-language-server: $schema=../schemas/lint.schema.json
id: abstract_member_became_public
title: protected abstract member became public
description: >-
  Every subclass declares an abstract member, and those that do so as `protected` no longer compile. Keep it protected,
  and add a public member that calls it.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        visibility @filter(op: "=", value: ["protected"])
        abstract @filter(op: "=", value: [true])
        counterpart @underline {
          visibility @filter(op: "=", value: ["public"])
        }
      }
    }
  }
error_template: "subclasses had to implement `{{path}}` as protected, and must now as public"
witness:
  hint_template: "protected {{name}} // in a subclass"
  use: "{{override}}"
