# yaml-language-server: $schema=../schemas/lint.schema.json
id: enum_member_added
title: enum member added
description: >-
  A `switch` or a `Record` that covers every member no longer does. Most code is unaffected. If the enum is meant to
  grow, say so in its documentation.
required_update: major
level: warn
groups: [enums]
query: |
  current {
    compared {
      ... on EnumMember @finding {
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          counterpart {
            ... on Enum {
              type_reference @output  member_union @output
            }
          }
        }
      }
    }
  }
error_template: "enum member `{{path}}` was added"
witness:
  hint_template: "switch (value) { ... } // without {{path}}"
  template: |
    declare const value: {{type_reference}};
    // use
    const covered: {{member_union}} = value;
