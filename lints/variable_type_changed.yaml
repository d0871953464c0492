# yaml-language-server: $schema=../schemas/lint.schema.json
id: variable_type_changed
title: variable's type widened or changed
description: >-
  An exported value may now be something that it could not be before, so code that relies on its old type no longer
  compiles. Export the new value under a new name.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Value @finding {
        canonical @tag
        old: display @output  lost: only_here @output
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          new: display @output  gained: only_here @output
          type_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` {{#if lost}}was `{{old}}`, and is now `{{new}}`{{else}}may now be {{list gained}}{{/if}}"
witness:
  hint_template: "const value: {{old}} = {{path}}"
  use: "{{reading}}"
