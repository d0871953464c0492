# yaml-language-server: $schema=../schemas/lint.schema.json
id: enum_member_missing
title: enum member removed
description: >-
  Code that names the member no longer compiles. Keep it, marked `@deprecated`, until the next major release. A
  renamed member can stay as a second name for the same value.
required_update: major
level: deny
groups: [enums]
query: |
  baseline {
    compared {
      ... on EnumMember @finding {
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "enum member `{{path}}` no longer exists"
witness:
  hint_template: "{{path}}"
  use: "void {{reference}};"
