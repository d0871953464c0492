# yaml-language-server: $schema=../schemas/lint.schema.json
id: overload_missing
title: overload removed
description: >-
  A call that matched one of the signatures now matches none, or gets another result. Keep the overload, marked
  `@deprecated`.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Signature @finding {
        called @filter(op: "=", value: [true])
        other_version_has_kind @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{path}}` can no longer be called as `{{display}}`"
witness:
  hint_template: "{{path}}(...) // as {{display}}"
  use: "{{use}}"
