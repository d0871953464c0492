# yaml-language-server: $schema=../schemas/lint.schema.json
id: subpath_added
title: subpath added
description: >-
  An entry point is new. Code that uses it does not compile against earlier releases, so it belongs in a minor
  release.
required_update: minor
level: allow
groups: [additions]
query: |
  current {
    compared {
      ... on EntryPoint @finding {
        specifier_in_other_version @filter(op: "=", value: [false])
      }
    }
  }
error_template: "`{{specifier}}` was added"
witness:
  none: "an addition breaks no existing program"
