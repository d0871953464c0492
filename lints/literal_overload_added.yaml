# yaml-language-server: $schema=../schemas/lint.schema.json
id: literal_overload_added
title: new overload takes over the calls with a literal
description: >-
  A new overload for one literal comes before an overload for any string or number, and has another result. Only code
  that already passed that literal no longer compiles.
required_update: major
level: warn
groups: [signatures, growth]
query: |
  current {
    compared {
      ... on Signature @finding {
        taken_call @filter(op: "is_not_null")
      }
    }
  }
error_template: "some calls of `{{path}}` now resolve to the new overload `{{display}}`"
witness:
  hint_template: "{{path}}(...) // now as {{display}}"
  use: "{{taken_call}}"
