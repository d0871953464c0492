# yaml-language-server: $schema=../schemas/lint.schema.json
id: became_public
title: non-public tag removed
description: >-
  Something has lost a tag such as `@internal` or `@beta`, and from now on changes to it need a major release. Check
  that it is ready.
required_update: minor
level: allow
groups: [hard_to_undo]
query: |
  current {
    compared @finding {
      counterpart {
        tagged_non_public @filter(op: "=", value: [true])
      }
    }
  }
error_template: "`{{path}}` is now public"
witness:
  none: "no existing program breaks"
