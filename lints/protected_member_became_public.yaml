# yaml-language-server: $schema=../schemas/lint.schema.json
id: protected_member_became_public
title: protected member became public
description: >-
  A subclass cannot declare a public member as `protected`, so those that override this one as it was no longer compile.
  If subclasses are meant to do that, keep it protected, and add a public member that calls it.
required_update: major
level: warn
groups: [classes]
query: |
  baseline {
    compared {
      ... on Member @finding {
        visibility @filter(op: "=", value: ["protected"])
        abstract @filter(op: "=", value: [false])
        counterpart @underline {
          visibility @filter(op: "=", value: ["public"])
        }
      }
    }
  }
error_template: "`{{path}}` is now public, so protected overrides of it no longer fit"
witness:
  hint_template: "protected override {{name}} // in a subclass"
  use: "{{override}}"
