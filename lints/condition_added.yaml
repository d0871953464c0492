# yaml-language-server: $schema=../schemas/lint.schema.json
id: condition_added
title: condition added
description: >-
  An entry point can now also be loaded by the other module system. Code that uses it does not compile against earlier
  releases, so it belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
reference: https://nodejs.org/api/packages.html#conditional-exports
query: |
  current {
    compared {
      ... on EntryPoint @finding {
        specifier_in_other_version @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{specifier}}` can now be loaded with `{{condition}}`"
witness:
  none: "an addition breaks no existing program"
