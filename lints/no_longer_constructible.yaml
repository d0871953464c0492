# yaml-language-server: $schema=../schemas/lint.schema.json
id: no_longer_constructible
title: value can no longer be used with `new`
description: >-
  A value has lost all its construct signatures. `new` expressions no longer compile. Keep the signature beside
  whatever replaces it.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Signature {
        kind @filter(op: "=", value: ["construct"])
        other_version_has_kind @filter(op: "=", value: [false])
        called @filter(op: "=", value: [true])
        minimal_call @output
        parent @finding {
          counterpart @underline
        }
      }
    }
  }
error_template: "`{{path}}` can no longer be used with `new`"
witness:
  hint_template: "new {{path}}(...)"
  use: "{{minimal_call}}"
