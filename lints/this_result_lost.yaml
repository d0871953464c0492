# yaml-language-server: $schema=../schemas/lint.schema.json
id: this_result_lost
title: method no longer returns `this`
description: >-
  A method now returns its own class or interface by name. A chain of calls on a subclass then loses the subclass's
  members halfway, and no longer compiles. Keep `this` as the return type.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Result @finding {
        is_this @filter(op: "=", value: [true])
        canonical @tag
        chaining @filter(op: "is_not_null")
        counterpart @underline {
          is_this @filter(op: "=", value: [false])
          canonical @filter(op: "=", value: ["%canonical"])
          new: display @output
        }
      }
    }
  }
error_template: "`{{owner}}` returned `this`, and now returns `{{new}}`"
witness:
  hint_template: "{{owner}}(...).memberOfSubclass"
  use: "{{chaining}}"
