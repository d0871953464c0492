# yaml-language-server: $schema=../schemas/lint.schema.json
id: enum_became_object
title: enum became a plain object
description: >-
  An enum's members are types too, and the properties of an object are not. Code that writes `kind: Shape.Circle` in a
  type no longer compiles. Declare a namespace of the same name, with a type alias for each member.
required_update: major
level: deny
groups: [enums]
query: |
  baseline {
    compared {
      ... on Enum @finding {
        counterpart @underline {
          __typename @filter(op: "!=", value: ["Enum"])
          is_value @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{path}}` is no longer an enum, so its members cannot be used as types"
witness:
  hint_template: "let value: {{path}}.Member"
  use: "type Members = {{member_union}};"
