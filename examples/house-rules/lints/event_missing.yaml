id: event_missing
title: event removed
description: >-
  `on` no longer takes an event, so code that listens for it does not compile. Keep the event, and deprecate it.
required_update: forbidden
level: deny
query: |
  baseline {
    surface {
      ... on Typed {
        # The place itself, and the members of its type: an inherited `on` has other events in each subclass.
        child @recurse(depth: 2) {
          ... on Typed {
            name @filter(op: "=", value: ["on"])
            public_api @filter(op: "=", value: [true])
            apparent_shape {
              signature {
                parameter {
                  position @filter(op: "=", value: [0])
                  call_with @output  owner @output
                  type {
                    widest_alternative @finding {
                      event: literal @output @tag @filter(op: "is_not_null")
                    }
                  }
                }
              }
            }
            counterpart {
              apparent_shape @fold @transform(op: "count") @filter(op: "=", value: [0]) {
                signature {
                  parameter {
                    position @filter(op: "=", value: [0])
                    type {
                      widest_alternative {
                        literal @filter(op: "=", value: ["%event"])
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
error_template: "`{{owner}}` no longer takes the event `{{event}}`"
witness:
  hint_template: "{{owner}}({{spelling}}, listener)"
  template: |
    // use
    {{fill call_with spelling}}
