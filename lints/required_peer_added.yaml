# yaml-language-server: $schema=../schemas/lint.schema.json
id: required_peer_added
title: required peer dependency added
description: >-
  Users must now install another package, at a version that may conflict with theirs. Mark it optional in
  `peerDependenciesMeta`, or make it a dependency.
required_update: major
level: deny
groups: [manifest]
query: |
  current {
    compared {
      ... on ManifestEntry @finding {
        section @filter(op: "=", value: ["peerDependencies"])
        optional @filter(op: "=", value: [false])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{name}}` is a new required peer dependency"
witness:
  none: "only the package manager reads this field"
