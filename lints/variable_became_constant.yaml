# yaml-language-server: $schema=../schemas/lint.schema.json
id: variable_became_constant
title: assignable variable became a constant
description: >-
  A variable in a namespace or in the global scope became `const`, so code that assigns to it no longer compiles. Keep
  it `let`, or add a setter function first.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Value @finding {
        assignment @filter(op: "is_not_null")
        counterpart @underline {
          assignment @filter(op: "is_null")
        }
      }
    }
  }
error_template: "`{{path}}` can no longer be assigned to"
witness:
  hint_template: "{{path}} = ..."
  use: "{{fill assignment read}}"
