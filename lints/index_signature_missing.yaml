# yaml-language-server: $schema=../schemas/lint.schema.json
id: index_signature_missing
title: index signature removed
description: >-
  A type no longer admits arbitrary keys, so code that reads or writes keys that are not declared one by one no longer
  compiles. Keep the signature.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on IndexSignature @finding {
        # `Record<string, never>` and its `Partial` say that there are no keys.
        display @filter(op: "not_one_of", value: [["never", "undefined"]])
        use @filter(op: "is_not_null")
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          owner: path @output
        }
      }
    }
  }
error_template: "`{{owner}}` no longer has the index signature `[key: {{key_type}}]`"
witness:
  hint_template: "{{owner}}[key]"
  use: "{{use}}"
