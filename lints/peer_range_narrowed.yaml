# yaml-language-server: $schema=../schemas/lint.schema.json
id: peer_range_narrowed
title: peer range narrowed
description: >-
  Users who have a version that is no longer in the range get a conflict on install. Widen the range with `||` instead
  of replacing it.
required_update: major
level: deny
groups: [manifest]
query: |
  baseline {
    compared {
      ... on ManifestEntry @finding {
        section @filter(op: "=", value: ["peerDependencies"])
        old: value @output
        counterpart @underline {
          covers_counterpart @filter(op: "=", value: [false])
          new: value @output
        }
      }
    }
  }
error_template: "the peer `{{name}}` could be `{{old}}`, and must now be `{{new}}`"
witness:
  none: "only the package manager reads this field"
