# yaml-language-server: $schema=../schemas/lint.schema.json
id: became_sealed
title: type became sealed
description: >-
  Users could implement or extend the type, and its new `@sealed` tag says that they may not. Their code still
  compiles, but members added from now on are not reported as breaks. Seal it in a major release.
required_update: major
level: warn
groups: [classes]
query: |
  baseline {
    compared {
      ... on Shape @finding {
        exported @filter(op: "=", value: [true])
        tagged_sealed @filter(op: "=", value: [false])
        counterpart @underline {
          tagged_sealed @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{path}}` is now sealed"
witness:
  none: "a JSDoc tag changes nothing for the compiler"
