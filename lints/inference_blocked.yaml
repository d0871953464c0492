# yaml-language-server: $schema=../schemas/lint.schema.json
id: inference_blocked
title: parameter no longer takes part in inference
description: >-
  A parameter's type is now wrapped in `NoInfer`, so a call whose type argument was inferred from it no longer compiles.
  That is often meant to catch mistakes. Callers can give the type argument themselves.
required_update: major
level: warn
groups: [generics]
query: |
  baseline {
    compared {
      ... on Parameter @finding {
        no_infer @filter(op: "=", value: [false])
        counterpart @underline {
          no_infer @filter(op: "=", value: [true])
        }
        inferring_call @filter(op: "is_not_null")
      }
    }
  }
error_template: "type arguments of `{{owner}}` are no longer inferred from `{{name}}`"
witness:
  hint_template: "{{owner}}(...) // with a wider {{name}}"
  use: "{{inferring_call}}"
