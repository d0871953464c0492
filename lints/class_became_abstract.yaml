# yaml-language-server: $schema=../schemas/lint.schema.json
id: class_became_abstract
title: class became abstract
description: >-
  `new` on the class no longer compiles. Keep it concrete, and add an abstract base class above it.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Signature {
        kind @filter(op: "=", value: ["construct"])
        abstract @filter(op: "=", value: [false])
        visibility @filter(op: "=", value: ["public"])
        inferred_call @output
        parent @finding
        counterpart {
          abstract @filter(op: "=", value: [true])
          parent @underline
        }
      }
    }
  }
error_template: "class `{{path}}` is now abstract"
witness:
  hint_template: "new {{path}}(...)"
  use: "{{inferred_call}};"
