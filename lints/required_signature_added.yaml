# yaml-language-server: $schema=../schemas/lint.schema.json
id: required_signature_added
title: signature added to a type that users write
description: >-
  What users supply must now be callable in one more way, or be a function or a constructor where it was none. The
  ones that they have written no longer fit. Take a union of the old type and the new one.
required_update: major
level: deny
groups: [signatures]
query: |
  current {
    compared {
      ... on Signature @underline {
        kind @tag @output
        display @output
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent @finding {
          counterpart {
            written @filter(op: "=", value: [true])
            implementation @output
            signature @fold @transform(op: "count") @filter(op: "=", value: [0]) {
              kind @filter(op: "=", value: ["%kind"])
              counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
            }
          }
        }
      }
    }
  }
error_template: "`{{path}}` must now have the {{kind}} signature `{{display}}`"
witness:
  hint_template: "const value: {{path}} = ... // without {{display}}"
  use: "{{implementation}}"
