# yaml-language-server: $schema=../schemas/lint.schema.json
id: class_no_longer_abstract
title: class is no longer abstract
description: >-
  The class can now be constructed. Code that uses it does not compile against earlier releases, so it belongs in a
  minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  baseline {
    compared {
      ... on Class @finding {
        abstract @filter(op: "=", value: [true])
        counterpart @underline {
          abstract @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "class `{{path}}` is no longer abstract"
witness:
  none: "an addition breaks no existing program"
