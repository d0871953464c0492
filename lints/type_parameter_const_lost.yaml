# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_parameter_const_lost
title: type parameter is no longer `const`
description: >-
  Arguments are no longer inferred as literals and read-only tuples, so results are wider than callers expect. Keep
  the `const` modifier.
required_update: major
level: deny
groups: [generics]
query: |
  baseline {
    compared {
      ... on TypeParameter @finding {
        const @filter(op: "=", value: [true])
        literal_use @filter(op: "is_not_null")
        parent {
          owner: path @output
        }
        counterpart @underline {
          const @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "`{{name}}` of `{{owner}}` is no longer `const`"
witness:
  hint_template: '{{owner}}(["a"]) // keeps its literal type'
  use: "{{literal_use}}"
