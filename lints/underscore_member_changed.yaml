# yaml-language-server: $schema=../schemas/lint.schema.json
id: underscore_member_changed
title: member with a leading underscore changed
description: >-
  A member whose name starts with `_` has changed or gone. By convention it is not public, and only code that uses it
  all the same no longer compiles. Make it `private`, or tag it `@internal`, to leave it out of the API.
required_update: major
level: warn
groups: [growth]
takes_over: [members, signatures, classes, generics, constant_value_changed]
query:
  - |
    baseline {
      compared @finding {
        underscored @filter(op: "=", value: [true])
      }
    }
  - |
    current {
      compared @finding {
        underscored @filter(op: "=", value: [true])
      }
    }
