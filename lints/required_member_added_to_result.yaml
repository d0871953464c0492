# yaml-language-server: $schema=../schemas/lint.schema.json
id: required_member_added_to_result
title: required member added to an exported result or handle
description: >-
  No call needs a whole value of this type, so most users are unaffected. Those who write one themselves, as in a
  test double, lack the new member. Make it optional, or tag the type `@sealed` to say that it is not theirs to
  implement.
required_update: major
level: warn
groups: [members]
query: |
  current {
    compared {
      ... on Member @finding {
        optional @filter(op: "=", value: [false])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          owner: path @output
          counterpart {
            exported @filter(op: "=", value: [true])
            is_class @filter(op: "=", value: [false])
            sealed @filter(op: "=", value: [false])
            written @filter(op: "=", value: [false])
            implementation @output
          }
        }
      }
    }
  }
error_template: "`{{owner}}` has a new required member `{{name}}`"
witness:
  hint_template: "const double: {{owner}} = { ... } // without {{name}}"
  use: "{{implementation}}"
