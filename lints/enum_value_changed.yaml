# yaml-language-server: $schema=../schemas/lint.schema.json
id: enum_value_changed
title: enum member's value changed
description: >-
  Stored and transmitted values no longer match, nor does code compiled against a `const enum`. Give members explicit
  values, and add new ones at the end.
required_update: major
level: deny
groups: [enums]
query: |
  baseline {
    compared {
      ... on EnumMember @finding {
        old: value @tag @output @filter(op: "is_not_null")
        counterpart @underline {
          new: value @output @filter(op: "!=", value: ["%old"])
        }
      }
    }
  }
error_template: "`{{path}}` was `{{old}}`, and is now `{{new}}`"
witness:
  hint_template: "{{path}} === {{old}}"
  use: "const stored: `${ {{~type_reference~}} }` = `${ {{~old~}} }` as const;"
