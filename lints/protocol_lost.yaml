# yaml-language-server: $schema=../schemas/lint.schema.json
id: protocol_lost
title: no longer iterable or disposable
description: >-
  A type lost the member that `for…of`, spreading or `using` relies on, so those no longer compile. Keep the symbol-
  keyed method.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on Member @finding {
        name @filter(op: "one_of", value: ["$protocols"])
        use @filter(op: "is_not_null")
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          owner: path @output
        }
      }
    }
  }
arguments:
  protocols: ["[Symbol.iterator]", "[Symbol.asyncIterator]", "[Symbol.dispose]", "[Symbol.asyncDispose]"]
error_template: "`{{owner}}` no longer has `{{name}}`"
witness:
  hint_template: "{{path}}()"
  use: "{{use}}"
