# yaml-language-server: $schema=../schemas/lint.schema.json
id: context_extended
title: callback's context has more to it
description: >-
  What the package hands to a callback has a new required member, or a member of a narrower type. Callbacks are
  unaffected. Only code that makes such a value itself, to call a callback in a test, no longer compiles.
required_update: major
level: warn
groups: [growth]
takes_over: [required_member_added, member_became_required, member_type_narrowed, accepted_type_narrowed]
query: |
  current {
    compared {
      ... on Typed @finding {
        in_context @filter(op: "=", value: [true])
      }
    }
  }
