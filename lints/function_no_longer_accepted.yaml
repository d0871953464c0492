# yaml-language-server: $schema=../schemas/lint.schema.json
id: function_no_longer_accepted
title: supplied function or class gives way to an object
description: >-
  Users supplied a function or a class where an object is now taken, such as options. A function that has none of the
  object's members does not fit. Take a union of both.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Signature {
        implementation @output @filter(op: "is_not_null")
        parent @finding {
          counterpart @underline {
            signature @fold @transform(op: "count") @filter(op: "=", value: [0])
          }
        }
      }
    }
  }
error_template: "`{{path}}` no longer takes a function"
witness:
  hint_template: "const value: {{path}} = (...) => ..."
  use: "{{implementation}}"
