# yaml-language-server: $schema=../schemas/lint.schema.json
id: bin_missing
title: command removed
description: >-
  Scripts that run the command fail. Keep it in `bin`, if only to print where it went.
required_update: major
level: deny
groups: [manifest]
query: |
  baseline {
    compared {
      ... on ManifestEntry @finding {
        section @filter(op: "=", value: ["bin"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "the command `{{name}}` is no longer installed"
witness:
  none: "only the package manager reads this field"
