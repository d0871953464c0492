# yaml-language-server: $schema=../schemas/lint.schema.json
id: protected_member_missing
title: protected member removed
description: >-
  Subclasses that use the member no longer compile, and their overrides of it are no longer called. Keep it, marked
  `@deprecated`, until the next major release.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        visibility @filter(op: "=", value: ["protected"])
        on_other_side @filter(op: "=", value: [false])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "protected member `{{path}}` no longer exists"
witness:
  hint_template: "this.{{name}} // in a subclass"
  use: "{{use}}"
