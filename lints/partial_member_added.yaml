# yaml-language-server: $schema=../schemas/lint.schema.json
id: partial_member_added
title: required member added to a type that is given in part
description: >-
  The API takes this type only through `Partial` or a generic like it, so no call needs the member. Only code that
  writes a whole value of the type no longer compiles. Make the member optional to spare that code too.
required_update: major
level: warn
groups: [growth]
takes_over: [required_member_added, required_member_added_to_result, member_became_required]
query: |
  current {
    compared {
      ... on Member @finding {
        parent {
          counterpart {
            given_in_part @filter(op: "=", value: [true])
          }
        }
      }
    }
  }
