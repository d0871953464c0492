# yaml-language-server: $schema=../schemas/lint.schema.json
id: index_signature_added
title: index signature added to a type that users write
description: >-
  A value of an interface or a class fits no index signature that it does not declare itself, so code that passes one
  no longer compiles. Take a union of the old type and the new one.
required_update: major
level: deny
groups: [members]
query: |
  current {
    compared {
      ... on IndexSignature @finding {
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          owner: path @output
          counterpart {
            implementation_by_interface @output @filter(op: "is_not_null")
          }
        }
      }
    }
  }
error_template: "`{{owner}}` has a new index signature `[key: {{key_type}}]`"
witness:
  hint_template: "declare const value: OwnInterface; // as {{owner}}"
  use: "{{implementation_by_interface}}"
