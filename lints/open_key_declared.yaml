# yaml-language-server: $schema=../schemas/lint.schema.json
id: open_key_declared
title: key of an open type is now declared
description: >-
  A type that takes any value under any key now declares one of those keys. Only code that already used that key for
  something else no longer compiles. Where users could read the key as `any`, the finding stays denied, unless the
  type is one of options.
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
  - |
    current {
      compared {
        ... on Member @finding {
          accepted @filter(op: "=", value: [true])
          parent {
            name @filter(op: "has_suffix", value: ["Options"])
          }
          covering_index {
            display @filter(op: "=", value: ["any"])
          }
        }
      }
    }
