# yaml-language-server: $schema=../schemas/lint.schema.json
id: required_type_parameter_added
title: required type parameter added
description: >-
  A type or a function needs one more type argument, so references that give the old number no longer compile. Give
  the new parameter a default.
required_update: major
level: deny
groups: [generics]
query: |
  current {
    compared {
      ... on TypeParameter @finding {
        default @filter(op: "is_null")
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          owner: path @output
          counterpart {
            use: with_type_arguments @output
          }
        }
      }
    }
  }
error_template: "`{{owner}}` has a new required type parameter `{{name}}`"
witness:
  hint_template: "{{owner}}<...> // without {{name}}"
  use: "{{use}}"
