# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_became_required
title: optional member became required
description: >-
  Objects that users write without the member no longer compile. Keep it optional, with a default.
required_update: major
level: deny
groups: [members]
query:
  - |
    baseline {
      compared {
        ... on Member @finding {
          optional @filter(op: "=", value: [true])
          parent {
            written @filter(op: "=", value: [true])
            implementation @output
          }
          counterpart @underline {
            optional @filter(op: "=", value: [false])
          }
        }
      }
    }
  - |
    baseline {
      compared {
        ... on Member @finding {
          optional @filter(op: "=", value: [true])
          abstract @filter(op: "=", value: [true])
          implementation: override @output @filter(op: "is_not_null")
          counterpart @underline {
            optional @filter(op: "=", value: [false])
          }
        }
      }
    }
error_template: "`{{path}}` is now required"
witness:
  hint_template: "{ ... } // without {{path}}"
  use: "{{implementation}}"
