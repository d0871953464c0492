# yaml-language-server: $schema=../schemas/lint.schema.json
id: option_became_optional
title: option became optional
description: >-
  Objects that users write may now leave out a member that they had to give. Code that uses it does not compile
  against earlier releases, so it belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  baseline {
    compared {
      ... on Member @finding {
        optional @filter(op: "=", value: [false])
        produced @filter(op: "=", value: [false])
        counterpart @underline {
          optional @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{path}}` is now optional"
witness:
  none: "an addition breaks no existing program"
