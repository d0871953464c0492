# yaml-language-server: $schema=../schemas/lint.schema.json
id: getter_missing
title: getter removed
description: >-
  A property kept its setter and lost its getter, so reading it gives `undefined`. Keep the getter.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on Member @finding {
        has_getter @filter(op: "=", value: [true])
        counterpart @underline {
          has_getter @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "`{{path}}` no longer has a getter"
witness:
  none: "the compiler lets code read a property that has only a setter"
