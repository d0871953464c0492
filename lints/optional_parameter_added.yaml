# yaml-language-server: $schema=../schemas/lint.schema.json
id: optional_parameter_added
title: optional parameter added
description: >-
  A function takes one more argument, which calls may leave out. Code that uses it does not compile against earlier
  releases, so it belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  current {
    compared {
      ... on Parameter @finding {
        omittable @filter(op: "=", value: [true])
        accepted @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{owner}}` has a new optional parameter `{{name}}`"
witness:
  none: "an addition breaks no existing program"
