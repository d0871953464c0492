# yaml-language-server: $schema=../schemas/lint.schema.json
id: indexed_key_declared
title: key under an index signature got a type of its own
description: >-
  A key that an index signature covered is now declared with another type, so code that reads or writes it as before
  no longer compiles. Declare it with a type that fits what users have done with it, or wait for a major release.
required_update: major
level: deny
groups: [members]
query: |
  current {
    compared {
      ... on Member @finding {
        new: display @output
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        covering_index {
          old: display @output  use_at_key @output
        }
      }
    }
  }
error_template: "`{{path}}` was `{{old}}` through an index signature, and is now declared as `{{new}}{{#if optional}} | undefined{{/if}}`"
witness:
  hint_template: "const value: {{old}} = {{path}}"
  use: "{{fill use_at_key (quote name)}}"
