# yaml-language-server: $schema=../schemas/lint.schema.json
id: computed_type_changed
title: computed type gives another result
description: >-
  A conditional, mapped or template type gives another result for the same arguments, so code that relies on the old
  result no longer compiles. Export the new behaviour under a new name.
required_update: major
level: deny
groups: [aliases]
query: |
  baseline {
    compared {
      ... on Definition @finding {
        category @filter(op: "=", value: ["computed"])
        canonical @tag
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          type_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` no longer gives the same type"
witness:
  hint_template: "{{path}}<...>"
  template: |
    // use
    {{reading}}
    {{writing}}
