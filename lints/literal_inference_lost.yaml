# yaml-language-server: $schema=../schemas/lint.schema.json
id: literal_inference_lost
title: type parameter no longer infers literals
description: >-
  A constraint such as `string` makes a call keep the literal type of its argument. Without it, the result has `string`
  where users relied on the literal. Keep the primitive in the constraint, or make the type parameter `const`.
required_update: major
level: deny
groups: [generics]
query: |
  baseline {
    compared {
      ... on TypeParameter @finding {
        constraint @filter(op: "regex", value: ["^(number|string|number . string)$"])
        old: constraint_display @output
        literal_use @filter(op: "is_not_null")
        parent {
          owner: path @output
        }
        counterpart @underline {
          constraint @filter(op: "=", value: ["unknown"])
        }
      }
    }
  }
error_template: "`{{name}}` of `{{owner}}` no longer extends `{{old}}`, so it no longer keeps an argument's literal type"
witness:
  hint_template: '{{owner}}("a") // keeps its literal type'
  use: "{{literal_use}}"
