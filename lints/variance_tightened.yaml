# yaml-language-server: $schema=../schemas/lint.schema.json
id: variance_tightened
title: type parameter's variance tightened
description: >-
  An instance with a more specific type argument no longer fits one with a wider argument, or the reverse. The usual
  cause is a new function-valued property that takes the type parameter. Declare it as a method.
required_update: major
level: warn
groups: [generics, growth]
query: |
  baseline {
    compared {
      ... on Item {
        owner: path @output
        type_parameter @finding {
          variance @tag @filter(op: "not_one_of", value: ["invariant", "unknown"])
          counterpart @underline {
            now: variance @output @filter(op: "!=", value: ["%variance"]) @filter(op: "not_one_of", value: ["bivariant", "unknown"])
          }
        }
      }
    }
  }
error_template: "`{{owner}}` was {{variance}} in `{{name}}`, and is now {{now}}"
witness:
  hint_template: "const wide: {{owner}}<Animal> = specific // of {{owner}}<Dog>, or the reverse"
  use: "{{variance_use}}"
