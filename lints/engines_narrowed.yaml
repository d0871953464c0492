# yaml-language-server: $schema=../schemas/lint.schema.json
id: engines_narrowed
title: supported engines narrowed
description: >-
  Users on a version that is no longer listed get a warning, or with `engine-strict` or Yarn a failed install. Drop
  old versions in a major release.
required_update: major
level: deny
groups: [manifest]
query: |
  baseline {
    compared {
      ... on ManifestEntry @finding {
        section @filter(op: "=", value: ["engines"])
        old: value @output
        counterpart @underline {
          covers_counterpart @filter(op: "=", value: [false])
          new: value @output
        }
      }
    }
  }
error_template: "`{{name}}` could be `{{old}}`, and must now be `{{new}}`"
witness:
  none: "only the package manager reads this field"
