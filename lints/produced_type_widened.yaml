# yaml-language-server: $schema=../schemas/lint.schema.json
id: produced_type_widened
title: produced type admits more
description: >-
  An exported type that the API hands to users admits new values, as when a union gains `null`. Code that relies on
  the old type no longer compiles. Return the new values from a new function, under a new type. A further literal or
  tagged variant is only a warning, `union_grew`.
required_update: major
level: deny
groups: [aliases]
query: |
  baseline {
    compared {
      ... on Definition @finding {
        category @filter(op: "not_one_of", value: ["tuple", "computed"])
        canonical @tag
        produced @filter(op: "=", value: [true])
        old: display @output  lost: only_here @output
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          gained: only_here @output
          type_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` may now be {{list gained}}{{#if lost}} in place of {{list lost}}{{/if}}"
witness:
  hint_template: "declare const value: {{path}};\nconst handled: {{old}} = value"
  use: "{{reading}}"
