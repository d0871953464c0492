# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_parameter_default_missing
title: type parameter lost its default
description: >-
  References that leave the type argument out no longer compile, and a call that has nothing to infer it
  from gets its constraint or `unknown`. Keep the default.
required_update: major
level: deny
groups: [generics]
query: |
  baseline {
    compared {
      ... on TypeParameter @finding {
        default @filter(op: "is_not_null")
        parent {
          owner: path @output
        }
        counterpart @underline {
          default @filter(op: "is_null")
        }
      }
    }
  }
error_template: "`{{name}}` of `{{owner}}` no longer has a default"
witness:
  hint_template: "{{owner}} // without {{name}}"
  use: "{{use_without}}"
