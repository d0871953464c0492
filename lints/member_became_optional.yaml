# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_became_optional
title: member may now be missing
description: >-
  A member that users read may now be `undefined`, so code that uses it without a check no longer compiles. Keep it
  required, with an empty value if need be.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on Member @finding {
        optional @filter(op: "=", value: [false])
        produced @filter(op: "=", value: [true])
        counterpart @underline {
          optional @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{path}}` may now be missing"
witness:
  hint_template: "{{path}} // with no check for undefined"
  use: "{{reading}}"
