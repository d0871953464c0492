# yaml-language-server: $schema=../schemas/lint.schema.json
id: lockstep_peer_moved
title: peer moved on with the package
description: >-
  A peer that is released together with the package now needs the new version, as it does after every release. Only
  users who update one of the two alone get a conflict on install.
required_update: major
level: warn
groups: [growth]
takes_over: [peer_range_narrowed]
query: |
  baseline {
    compared {
      ... on ManifestEntry @finding {
        in_lockstep @filter(op: "=", value: [true])
      }
    }
  }
