# yaml-language-server: $schema=../schemas/lint.schema.json
id: method_became_property
title: method became a property, or the reverse
description: >-
  A subclass must override a method with a method, so existing overrides no longer compile or no longer take effect.
  Keep the kind of member.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        is_method @tag
        old: form @output
        override @filter(op: "is_not_null")
        counterpart @underline {
          is_method @filter(op: "!=", value: ["%is_method"])
          new: form @output
        }
      }
    }
  }
error_template: "`{{path}}` changed from {{old}} to {{new}}, so overrides of it no longer fit"
witness:
  hint_template: "override {{name}} // as the {{old}} that it was, in a subclass"
  use: "{{override}}"
