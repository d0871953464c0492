id: documented_default_changed
title: documented default changed
description: >-
  Code that leaves an option out behaves differently when its default changes, and still compiles. Keep the default, and
  add another option.
required_update: forbidden
level: deny
query: |
  current {
    # `compared` passes over a place in which only the comment has changed.
    surface {
      doc_tag @finding {
        name @filter(op: "one_of", value: ["default", "defaultValue"])
        now: plain_text @output @tag
      }
      counterpart {
        doc_tag {
          name @filter(op: "one_of", value: ["default", "defaultValue"])
          was: plain_text @output
        }
        doc_tag @fold @transform(op: "count") @filter(op: "=", value: [0]) {
          name @filter(op: "one_of", value: ["default", "defaultValue"])
          plain_text @filter(op: "=", value: ["%now"])
        }
      }
    }
  }
error_template: "the default of `{{path}}` changed from `{{was}}` to `{{now}}`"
witness:
  none: "a default is no part of a type"
