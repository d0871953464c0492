# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_parameter_constraint_tightened
title: constraint tightened
description: >-
  A type parameter no longer admits every argument that it did, so references and calls that use such arguments no
  longer compile. Keep the old constraint.
required_update: major
level: deny
groups: [generics]
query: |
  baseline {
    compared {
      ... on TypeParameter @finding {
        constraint @tag
        old: constraint_display @output  lost: constraint_only_here @output
        parent {
          owner: path @output
        }
        counterpart @underline {
          constraint @filter(op: "!=", value: ["%constraint"])
          new: constraint_display @output  gained: constraint_only_here @output
        }
      }
    }
  }
error_template: "the constraint of `{{name}}` in `{{owner}}` {{#if gained}}was `{{old}}`, and is now `{{new}}`{{else}}no longer admits {{list lost}}{{/if}}"
witness:
  hint_template: "{{owner}}<{{old}}>"
  use: "{{use_at_constraint}}"
