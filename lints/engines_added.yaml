# yaml-language-server: $schema=../schemas/lint.schema.json
id: engines_added
title: engine requirement added
description: >-
  The package named no version of this engine, and now does. That is harmless if it only writes down what was already
  needed, and otherwise drops users. Check which it is.
required_update: major
level: warn
groups: [manifest]
query: |
  current {
    compared {
      ... on ManifestEntry @finding {
        section @filter(op: "=", value: ["engines"])
        value @filter(op: "!=", value: ["*"])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{name}}` must now be `{{value}}`"
witness:
  none: "only the package manager reads this field"
