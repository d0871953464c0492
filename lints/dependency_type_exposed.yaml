# yaml-language-server: $schema=../schemas/lint.schema.json
id: dependency_type_exposed
title: dependency's type appears in the API
description: >-
  From now on, a breaking change to that type is one of yours, and users may need the same version of the dependency.
  Declare a type of your own with the members that you need.
required_update: minor
level: allow
groups: [hard_to_undo]
query: |
  current {
    compared {
      ... on Typed @finding {
        public_api @filter(op: "=", value: [true])
        names: new_dependencies @output @filter(op: "!=", value: [[]])
      }
    }
  }
error_template: "`{{path}}` now names a type of {{list names}}"
witness:
  none: "no existing program breaks"
