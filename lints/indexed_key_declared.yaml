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
        # A required key of the type that it had changes nothing for those who use it.
        deep_canonical @tag  optional @tag
        same: covering_index @fold @transform(op: "count") @filter(op: "=", value: [0]) {
          deep_canonical @filter(op: "=", value: ["%deep_canonical"])
          optional @filter(op: "=", value: ["%optional"])
        }
        covering_index {
          old: display @output @filter(op: "not_one_of", value: [["never", "undefined"]])  use_at_key @output
        }
      }
    }
  }
error_template: "`{{path}}` was `{{old}}` through an index signature, and is now declared as `{{new}}{{#if optional}} | undefined{{/if}}`"
witness:
  hint_template: "const value: {{old}} = {{path}}"
  use: "{{fill use_at_key (quote name)}}"
