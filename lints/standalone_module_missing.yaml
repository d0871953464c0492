# yaml-language-server: $schema=../schemas/lint.schema.json
id: standalone_module_missing
title: module for users to import removed
description: >-
  A module with declarations that no other file uses, such as a plug-in, is gone. Keep it, re-exporting from its new place.
required_update: major
level: deny
groups: [manifest]
takes_over: [deep_file_missing]
query: |
  baseline {
    compared {
      ... on DeepImport @finding {
        standalone @filter(op: "=", value: [true])
      }
    }
  }
