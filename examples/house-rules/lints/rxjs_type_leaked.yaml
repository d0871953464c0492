id: rxjs_type_leaked
title: type of rxjs newly in the API
description: >-
  Each type of rxjs in the API ties users to our version of it. Return a promise, an async iterable or a type of our
  own.
required_update: forbidden
level: deny
query:
  - |
    current {
      surface {
        own_mention @finding {
          declaration {
            dependency @filter(op: "=", value: ["rxjs"])
          }
          counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        }
      }
    }
  - |
    current {
      surface {
        ... on Item @finding {
          declaration {
            name @output
            dependency @tag @filter(op: "=", value: ["rxjs"])
          }
          counterpart @fold @transform(op: "count") @filter(op: "=", value: [0]) {
            declaration {
              dependency @filter(op: "=", value: ["%dependency"])
            }
          }
        }
      }
    }
error_template: "`{{path}}` newly exposes rxjs' `{{name}}`"
witness:
  none: "no existing program need break"
