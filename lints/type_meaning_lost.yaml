# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_meaning_lost
title: name is no longer a type
description: >-
  A name is still exported as a value, but can no longer be used as a type, as when a class becomes a constant.
  Annotations that name it no longer compile. Export a type alias or an interface of the same name beside the value.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Item @finding {
        is_type @filter(op: "=", value: [true])
        counterpart @underline {
          is_type @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "`{{path}}` can no longer be used as a type"
witness:
  hint_template: "let value: {{path}}"
  use: "type Used = {{type_reference}};"
