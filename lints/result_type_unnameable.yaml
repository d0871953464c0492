# yaml-language-server: $schema=../schemas/lint.schema.json
id: result_type_unnameable
title: result has a type that users cannot name
description: >-
  A function's result now has a type that no entry point exports. A user who exports such a value without an annotation
  can no longer emit declarations. Export the type.
required_update: major
level: warn
groups: [compilers]
query: |
  baseline {
    has_exports @filter(op: "=", value: [true])
    compared {
      ... on Function @finding {
        value {
          shape {
            signature {
              result {
                own_mention @fold @transform(op: "count") @filter(op: "=", value: [0]) {
                  declaration {
                    origin @filter(op: "=", value: ["package"])
                    exported @filter(op: "=", value: [false])
                  }
                }
                counterpart @underline {
                  own_mention @fold @transform(op: "count") @filter(op: ">", value: [0]) {
                    declaration {
                      origin @filter(op: "=", value: ["package"])
                      exported @filter(op: "=", value: [false])
                      unnamed: name @output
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
error_template: "the result of `{{path}}` now has {{list unnamed}}, which users' own declaration files cannot name"
witness:
  prover: tsc-project
  hint_template: "export const made = {{path}}(...)"
  template: |
    // @declaration: true
    // @skipLibCheck: true
    declare function passOn<A extends unknown[], R>(inner: (...args: A) => R): (...args: A) => R;
    // use
    export const passedOn = passOn({{reference}});
