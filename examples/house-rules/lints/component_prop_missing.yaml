id: component_prop_missing
title: component lost a prop
description: >-
  JSX that passes the prop no longer compiles. Keep it, marked `@deprecated`.
required_update: forbidden
level: deny
query:
  - |
    # Functions, and what is called like one: `FC`, `memo`, `forwardRef`.
    baseline {
      surface {
        ... on Typed {
          component_path: path @output @filter(op: "regex", value: ["(^|\\.)([A-Z][\\w$]*|default)$"])
          component: read @output
          counterpart
          apparent_shape {
            signature {
              result {
                type {
                  alternative @fold @transform(op: "count") @filter(op: ">", value: [0]) {
                    declaration {
                      name @filter(op: "one_of", value: ["Element", "ReactElement", "ReactNode", "ReactPortal"])
                      origin @filter(op: "!=", value: ["library"])
                    }
                  }
                }
              }
              parameter {
                position @filter(op: "=", value: [0])
                apparent_shape {
                  props: spelling @output
                  member @finding {
                    public_api @filter(op: "=", value: [true])
                    name @filter(op: "regex", value: ["^[\\w$]+$"])
                    category @filter(op: "!=", value: ["never"])
                    counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
                  }
                }
              }
            }
          }
        }
      }
    }
  - |
    # Classes.
    baseline {
      surface {
        ... on Class {
          component_path: path @output
          component: reference @output
          counterpart
          definition {
            shape {
              member @fold @transform(op: "count") @filter(op: ">", value: [0]) {
                is_class: name @output @filter(op: "=", value: ["render"])
              }
              member {
                name @filter(op: "=", value: ["props"])
                apparent_shape {
                  props: spelling @output
                  member @finding {
                    public_api @filter(op: "=", value: [true])
                    name @filter(op: "regex", value: ["^[\\w$]+$"])
                    category @filter(op: "!=", value: ["never"])
                    counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
                  }
                }
              }
            }
          }
        }
      }
    }
error_template: "`<{{component_path}}>` no longer takes the prop `{{name}}`"
witness:
  hint_template: "<{{component_path}} {{name}}={...} />"
  template: |
    // @jsx: preserve
    {{#if is_class}}
    import * as React from "react";
    {{/if}}
    declare const props: {{props}};
    const Component = {{component}};
    // use
    void (<Component {...props} {{name}}={ {{~sample~}} } />);
