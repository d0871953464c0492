# yaml-language-server: $schema=../schemas/lint.schema.json
id: accepted_type_narrowed
title: accepted type admits less
description: >-
  An exported type that the API accepts no longer admits every value that it did, as when a union loses a member. Code
  that passes or annotates such values no longer compiles. Keep admitting them.
required_update: major
level: deny
groups: [aliases]
query: |
  baseline {
    compared {
      ... on Definition @finding {
        category @filter(op: "not_one_of", value: ["tuple", "computed"])
        canonical @tag
        accepted @filter(op: "=", value: [true])
        old: display @output  lost: only_here @output
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          gained: only_here @output
          type_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` {{#if gained}}admits {{list gained}} in place of {{list lost}}{{else}}no longer admits {{list lost}}{{/if}}"
witness:
  hint_template: "declare const value: {{old}};\nconst given: {{path}} = value"
  use: "{{writing}}"
