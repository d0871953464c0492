# yaml-language-server: $schema=../schemas/lint.schema.json
id: enum_became_const
title: enum became `const`
description: >-
  A `const enum` has no object at run time, so code that lists or looks up its members no longer compiles, nor does
  any use under `isolatedModules`. Keep it a regular enum.
required_update: major
level: deny
groups: [enums]
reference: https://www.typescriptlang.org/docs/handbook/enums.html#const-enums
query: |
  baseline {
    compared {
      ... on Enum @finding {
        const @filter(op: "=", value: [false])
        is_value @filter(op: "=", value: [true])
        counterpart @underline {
          const @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{path}}` is now a `const enum`"
witness:
  hint_template: "Object.values({{path}})"
  use: "Object.values({{reference}});"
