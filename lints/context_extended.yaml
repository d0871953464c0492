# yaml-language-server: $schema=../schemas/lint.schema.json
id: context_extended
title: callback's context has more to it
description: >-
  What the package hands to a callback has a new required member, a member of a narrower type, or a function that takes
  more. Callbacks are unaffected. Only code that makes such a value itself, to call a callback in a test, no longer compiles.
required_update: major
level: warn
groups: [growth]
takes_over:
  - required_member_added
  - required_signature_added
  - member_became_required
  - member_type_narrowed
  - accepted_type_narrowed
  - callback_parameter_widened
  - callback_parameter_became_optional
  - callback_result_narrowed
  - callback_this_changed
  - implemented_signature_changed
query: |
  current {
    compared @finding {
      in_context @filter(op: "=", value: [true])
    }
  }
