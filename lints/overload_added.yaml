# yaml-language-server: $schema=../schemas/lint.schema.json
id: overload_added
title: overload added
description: >-
  A function can be called in a new way. Code that uses it does not compile against earlier releases, so it belongs in
  a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  current {
    compared {
      ... on Signature @finding {
        public_api @filter(op: "=", value: [true])
        called @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          counterpart {
            signature @fold @transform(op: "count") @filter(op: "=", value: [0]) {
              counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
            }
          }
        }
      }
    }
  }
error_template: "`{{path}}` can now be called as `{{display}}`"
witness:
  none: "an addition breaks no existing program"
