# yaml-language-server: $schema=../schemas/lint.schema.json
id: defaulted_type_parameter_added
title: type parameter with a default added
description: >-
  A type or a function takes one more type argument, which references may leave out. Code that uses it does not
  compile against earlier releases, so it belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  current {
    compared {
      ... on TypeParameter @finding {
        default @filter(op: "is_not_null")
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{path}}` was added"
witness:
  none: "an addition breaks no existing program"
