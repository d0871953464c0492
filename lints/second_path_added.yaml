# yaml-language-server: $schema=../schemas/lint.schema.json
id: second_path_added
title: item importable by a second path
description: >-
  Something that was already exported can now be imported another way too. Both ways must be kept until a major
  release. Check that a barrel file did not export it by accident.
required_update: minor
level: allow
groups: [hard_to_undo]
query: |
  current {
    compared {
      ... on Item @finding {
        public_api @filter(op: "=", value: [true])
        known_as @filter(op: "is_not_null")
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        export_span @underline
      }
    }
  }
error_template: "`{{path}}` is a second path to `{{known_as}}`"
witness:
  none: "no existing program breaks"
