# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_parameter_fallback_changed
title: call falls back on another type argument
description: >-
  A call with nothing to infer a type argument from takes the constraint, and now gets a wider or another type. It is a
  warning, since callers who give the argument or annotate the result are not affected. Make the old constraint the
  default.
required_update: major
level: warn
groups: [generics]
query: |
  baseline {
    compared {
      ... on TypeParameter @finding {
        constraint @tag
        fallback_use @filter(op: "is_not_null")
        old: constraint_display @output
        parent {
          owner: path @output
        }
        counterpart @underline {
          constraint @filter(op: "!=", value: ["%constraint"])
          new: constraint_display @output
          new_default: default_display @output
        }
      }
    }
  }
error_template: "a call of `{{owner}}` that does not give `{{name}}` took it to be `{{old}}`, and now takes `{{#if new_default}}{{new_default}}{{else}}{{new}}{{/if}}`"
witness:
  hint_template: "{{owner}}() // as {{owner}}<{{old}}>()"
  use: "{{fallback_use}}"
