# yaml-language-server: $schema=../schemas/lint.schema.json
id: value_became_type_only
title: value became type-only
description: >-
  A name is still exported as a type, but no longer as a value: it moved under `export type`, or a class became an
  interface. Calling, constructing or reading it no longer compiles. Export the value again.
required_update: major
level: deny
groups: [exports]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Item @finding {
        is_value @filter(op: "=", value: [true])
        counterpart {
          is_value @filter(op: "=", value: [false])
          export_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` is no longer exported as a value"
witness:
  hint_template: "{{path}}"
  use: "{{use}}"
