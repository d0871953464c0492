# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_parameter_missing
title: type parameter removed
description: >-
  References that give the type argument now give too many. Keep the parameter, unused and with a default, until the
  next major release.
required_update: major
level: deny
groups: [generics]
query: |
  baseline {
    compared {
      ... on TypeParameter @finding {
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          owner: path @output
        }
      }
    }
  }
error_template: "`{{owner}}` no longer has the type parameter `{{name}}`"
witness:
  hint_template: "{{owner}}<..., {{name}}>"
  use: "{{use_with}}"
