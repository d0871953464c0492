# yaml-language-server: $schema=../schemas/lint.schema.json
id: open_key_declared
title: key of an open type is now declared
description: >-
  A type that takes any value under any key now declares one of those keys. Only code that already used that key for
  something else no longer compiles. Where users could read the key as `any`, the finding stays denied.
required_update: major
level: warn
groups: [growth]
takes_over: [indexed_key_declared]
query:
  - |
    current {
      compared {
        ... on Member @finding {
          covering_index {
            display @filter(op: "=", value: ["unknown"])
          }
        }
      }
    }
  - |
    current {
      compared {
        ... on Member @finding {
          produced @filter(op: "=", value: [false])
          covering_index {
            display @filter(op: "=", value: ["any"])
          }
        }
      }
    }
