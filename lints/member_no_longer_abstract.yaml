# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_no_longer_abstract
title: member is no longer abstract
description: >-
  Subclasses need no longer implement the member. Code that uses it does not compile against earlier releases, so it
  belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  baseline {
    compared {
      ... on Member @finding {
        abstract @filter(op: "=", value: [true])
        counterpart @underline {
          abstract @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "`{{path}}` is no longer abstract"
witness:
  none: "an addition breaks no existing program"
