# yaml-language-server: $schema=../schemas/lint.schema.json
id: optional_member_added
title: optional member added
description: >-
  A type has a new optional property or method. Code that uses it does not compile against earlier releases, so it
  belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  current {
    compared {
      ... on Member @finding {
        optional @filter(op: "=", value: [true])
        public_api @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        covering_index @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{path}}` was added"
witness:
  none: "an addition breaks no existing program"
