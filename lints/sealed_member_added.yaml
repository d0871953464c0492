# yaml-language-server: $schema=../schemas/lint.schema.json
id: sealed_member_added
title: member added to a sealed type
description: >-
  A type that users cannot implement has a new member. Code that uses it does not compile against earlier releases, so
  it belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  current {
    compared {
      ... on Member @finding {
        optional @filter(op: "=", value: [false])
        public_api @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        covering_index @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          counterpart {
            is_class @filter(op: "=", value: [false])
            sealed @filter(op: "=", value: [true])
          }
        }
      }
    }
  }
error_template: "`{{path}}` was added"
witness:
  none: "an addition breaks no existing program"
