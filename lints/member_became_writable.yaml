# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_became_writable
title: member became writable
description: >-
  A read-only property can now be assigned to. Code that uses it does not compile against earlier releases, so it
  belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  baseline {
    compared {
      ... on Member @finding {
        readonly @filter(op: "=", value: [true])
        counterpart @underline {
          readonly @filter(op: "=", value: [false])
          is_method @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "`{{path}}` can now be assigned to"
witness:
  none: "an addition breaks no existing program"
