# yaml-language-server: $schema=../schemas/lint.schema.json
id: export_added
title: export added
description: >-
  A function, class, type, enum, variable, namespace, default export or global is new. Code that uses it does not
  compile against earlier releases, so it belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  current {
    compared {
      ... on Item @finding {
        public_api @filter(op: "=", value: [true])
        known_as @filter(op: "is_null")
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{path}}` is a new export"
witness:
  none: "an addition breaks no existing program"
