id: promised_result_may_be_undefined
title: promised result may be undefined
description: >-
  Code that awaits the promise and uses its value no longer compiles. Reject the promise instead, or add another
  function.
required_update: forbidden
level: deny
query: |
  baseline {
    # `compared` passes over a place whose exported alias has changed.
    surface {
      ... on Typed @finding {
        read @filter(op: "is_not_null")
        type {
          alternative {
            awaited {
              was: display @output
              alternative @fold @transform(op: "count") @filter(op: "=", value: [0]) {
                kind @filter(op: "one_of", value: ["undefined", "void", "unknown"])
              }
            }
          }
        }
        counterpart {
          type_span @underline
          type {
            alternative {
              awaited {
                alternative @fold @transform(op: "count") @filter(op: ">", value: [0]) {
                  kind @filter(op: "=", value: ["undefined"])
                }
              }
            }
          }
        }
      }
    }
  }
error_template: "`{{path}}` promised `{{was}}`, and may now give `undefined`"
witness:
  hint_template: "const value: {{was}} = await {{path}}"
  template: |
    // use
    const value: {} | null = await ({{read}})!;
