# yaml-language-server: $schema=../schemas/lint.schema.json
id: required_member_added
title: required member added to a type that users write
description: >-
  Options, plug-ins and other objects that users write themselves lack the new member, and no longer compile. Make it
  optional.
required_update: major
level: deny
groups: [members]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  current {
    compared {
      ... on Member @finding {
        optional @filter(op: "=", value: [false])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          owner: path @output
          counterpart {
            written @filter(op: "=", value: [true])
            implementation @output
          }
        }
      }
    }
  }
error_template: "`{{owner}}` has a new required member `{{name}}`"
witness:
  hint_template: "const value: {{owner}} = { ... } // without {{name}}"
  use: "{{implementation}}"
