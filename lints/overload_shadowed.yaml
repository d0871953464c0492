# yaml-language-server: $schema=../schemas/lint.schema.json
id: overload_shadowed
title: call resolves to another overload
description: >-
  The compiler picks the first overload that fits. One was moved or added before this one, and takes its calls with
  another result. Put general overloads after specific ones.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Signature @finding {
        overtaken @filter(op: "=", value: [true])
        called @filter(op: "=", value: [true])
        counterpart @underline
      }
    }
  }
error_template: "calls of `{{path}}` as `{{display}}` now resolve to an earlier overload"
witness:
  hint_template: "{{path}}(...) // as {{display}}"
  use: "{{use}}"
