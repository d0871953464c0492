# yaml-language-server: $schema=../schemas/lint.schema.json
id: property_became_accessor
title: property became an accessor, or the reverse
description: >-
  Code that reads or assigns the member is unaffected. A subclass that declares it again must use the same form, and no
  longer compiles. If subclasses are meant to do that, keep the form.
required_update: major
level: warn
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        old: form @tag @output @filter(op: "!=", value: ["method"])
        override @filter(op: "is_not_null")
        counterpart @underline {
          new: form @output @filter(op: "!=", value: ["%old"]) @filter(op: "!=", value: ["method"])
        }
      }
    }
  }
error_template: "`{{path}}` changed from {{old}} to {{new}}, so overrides of it no longer fit"
witness:
  hint_template: "override {{name}} // as the {{old}} that it was, in a subclass"
  use: "{{override}}"
