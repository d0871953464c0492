# yaml-language-server: $schema=../schemas/lint.schema.json
id: no_longer_sealed
title: type is no longer sealed
description: >-
  Users may now implement the type, so any member added later can break them. Keep it sealed unless that is the aim.
required_update: minor
level: allow
groups: [hard_to_undo]
query: |
  baseline {
    compared {
      ... on Shape @finding {
        exported @filter(op: "=", value: [true])
        sealed @filter(op: "=", value: [true])
        counterpart @underline {
          sealed @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "`{{path}}` is no longer sealed"
witness:
  none: "no existing program breaks"
