# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_type_narrowed
title: member accepts less
description: >-
  A member of an object that users write no longer accepts every value that it did, so objects with such values no
  longer compile. Keep accepting them.
required_update: major
level: deny
groups: [members]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Member @finding {
        accepted @filter(op: "=", value: [true])
        canonical @tag
        old: display @output  lost: only_here @output
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          new: display @output  gained: only_here @output
          type_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` {{#if gained}}accepted `{{old}}`, and now takes `{{new}}`{{else}}no longer accepts {{list lost}}{{/if}}"
witness:
  hint_template: "{{path}}: {{old}}"
  use: "{{writing}}"
