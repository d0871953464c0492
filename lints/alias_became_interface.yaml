# yaml-language-server: $schema=../schemas/lint.schema.json
id: alias_became_interface
title: type alias became an interface
description: >-
  A value of an object type's alias passes for a record such as `Record<string, unknown>`, and one of an interface does
  not. Only code that hands it to such a record, as to a JSON type or a logger, no longer compiles. Keep the alias.
  The lint is off by default, as a linter's fix can make this change in many types at once.
required_update: major
level: allow
groups: [aliases]
query: |
  baseline {
    compared {
      ... on TypeAlias @finding {
        counterpart { ... on Interface @underline { __typename } }
        definition {
          produced @filter(op: "=", value: [true])
          instance @output
        }
      }
    }
  }
error_template: "type alias `{{path}}` is now an interface, and no longer passes for a `Record<string, unknown>`"
witness:
  hint_template: "declare const value: {{path}};\nconst record: Record<string, unknown> = value"
  use: "const record: Record<string, unknown> = {{instance}};"
