# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_less_visible
title: member less visible
description: >-
  A member became protected or private, so code that could reach it no longer compiles. Keep it, marked `@deprecated`,
  until the next major release.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        old: visibility @tag @output
        use @filter(op: "is_not_null")
        counterpart @underline {
          new: visibility @output @filter(op: "<", value: ["%old"])
        }
      }
    }
  }
error_template: "`{{path}}` was {{old}}, and is now {{new}}"
witness:
  hint_template: "{{path}}"
  use: "{{use}}"
