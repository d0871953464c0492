# yaml-language-server: $schema=../schemas/lint.schema.json
id: index_signature_became_readonly
title: index signature became read-only
description: >-
  Assignments under arbitrary keys no longer compile. Keep the signature writable.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on IndexSignature @finding {
        readonly @filter(op: "=", value: [false])
        produced @filter(op: "=", value: [true])
        counterpart @underline {
          readonly @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "`{{path}}` can no longer be assigned to"
witness:
  hint_template: "{{path}} = ..."
  use: "{{fill assignment sample}}"
