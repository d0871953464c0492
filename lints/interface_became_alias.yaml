# yaml-language-server: $schema=../schemas/lint.schema.json
id: interface_became_alias
title: interface became a type alias
description: >-
  Users can add members to an interface with `declare module`, and cannot to an alias. Such augmentations no longer
  compile. Keep the interface; it can extend whatever the alias would stand for.
required_update: major
level: deny
groups: [aliases]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Item @finding {
        counterpart @underline {
          declaration { kind @filter(op: "=", value: ["alias"]) }
        }
        augmentation @filter(op: "is_not_null")
      }
    }
  }
error_template: "interface `{{path}}` is now a type alias"
witness:
  hint_template: "declare module {{quote specifier}} { interface {{path}} { ... } }"
  use: "{{augmentation}}"
