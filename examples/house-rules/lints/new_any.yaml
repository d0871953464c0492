id: new_any
title: new `any` in the API
description: >-
  `any` turns off type checking in users' code. Write `unknown`, a type parameter or the real type.
required_update: forbidden
level: deny
query: |
  current {
    surface {
      own_mention @finding {
        name @filter(op: "=", value: ["any"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0]) {
          public_api @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`any` newly appears in `{{path}}`"
witness:
  none: "`any` makes more programs compile, not fewer"
