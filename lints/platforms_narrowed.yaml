# yaml-language-server: $schema=../schemas/lint.schema.json
id: platforms_narrowed
title: "`os` or `cpu` narrowed"
description: >-
  Installing fails on a platform that was allowed. That is harmless if the package never worked there. Check which it
  is.
required_update: major
level: warn
groups: [manifest]
query: |
  baseline {
    compared {
      ... on ManifestEntry @finding {
        section @filter(op: "one_of", value: ["os", "cpu"])
        old: value @output
        counterpart @underline {
          covers_counterpart @filter(op: "=", value: [false])
          new: value @output
        }
      }
    }
  }
error_template: "`{{name}}` was `{{old}}`, and is now `{{new}}`"
witness:
  none: "only the package manager reads this field"
