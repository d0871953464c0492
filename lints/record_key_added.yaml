# yaml-language-server: $schema=../schemas/lint.schema.json
id: record_key_added
title: record gained a key
description: >-
  A record has a new key because the union of its keys has grown. Only code that writes the whole record no longer
  compiles. If users are meant to write it, take a `Partial` of it.
required_update: major
level: warn
groups: [growth]
takes_over: [required_member_added, required_member_added_to_result, indexed_key_declared]
query: |
  current {
    compared {
      ... on Member @finding {
        gained_key @filter(op: "=", value: [true])
      }
    }
  }
