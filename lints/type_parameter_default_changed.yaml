# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_parameter_default_changed
title: type parameter's default changed
description: >-
  References that leave the type argument out now mean another type, so code that relies on the old one no longer
  compiles. Keep the default, and export an alias with the new one.
required_update: major
level: deny
groups: [generics]
query: |
  baseline {
    compared {
      ... on TypeParameter @finding {
        default @tag
        default_use @filter(op: "is_not_null")
        old: default_display @output
        parent {
          owner: path @output
        }
        counterpart @underline {
          default @filter(op: "is_not_null") @filter(op: "!=", value: ["%default"])
          new: default_display @output
        }
      }
    }
  }
error_template: "the default of `{{name}}` in `{{owner}}` was `{{old}}`, and is now `{{new}}`"
witness:
  hint_template: "{{owner}} // as {{owner}}<{{old}}>"
  use: "{{default_use}}"
