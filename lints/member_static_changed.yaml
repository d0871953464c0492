# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_static_changed
title: member moved between the class and its instances
description: >-
  A static member became an instance member, or the reverse, so code looks for it in the wrong place. Keep both until
  the next major release.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        on_other_side @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{path}}` is {{#if static}}no longer{{else}}now{{/if}} static"
witness:
  hint_template: "{{path}}"
  use: "{{use}}"
