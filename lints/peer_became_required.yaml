# yaml-language-server: $schema=../schemas/lint.schema.json
id: peer_became_required
title: optional peer became required
description: >-
  Users who did without the peer must now install it. Keep it optional in `peerDependenciesMeta`.
required_update: major
level: deny
groups: [manifest]
query: |
  baseline {
    compared {
      ... on ManifestEntry @finding {
        optional @filter(op: "=", value: [true])
        counterpart @underline {
          optional @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "the peer `{{name}}` is now required"
witness:
  none: "only the package manager reads this field"
