# yaml-language-server: $schema=../schemas/lint.schema.json
id: base_type_dropped
title: base class or interface dropped
description: >-
  A type no longer extends one of its bases, so it lacks that base's members and cannot be passed where the base is
  expected. Keep extending it.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Base @finding {
        lost: lost_members @output
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        use @filter(op: "is_not_null")
        parent {
          counterpart @underline
        }
      }
    }
  }
error_template: "`{{path}}` no longer extends `{{name}}`{{#if lost}}, and has lost {{list lost}}{{/if}}"
witness:
  hint_template: "declare const value: {{path}};\nconst base: {{name}} = value"
  use: "{{use}}"
