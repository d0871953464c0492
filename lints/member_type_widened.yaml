# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_type_widened
title: member may hold something new
description: >-
  A member that users read may now hold values that it could not before, so code that relies on its old type no longer
  compiles. Put the new values in a new member.
required_update: major
level: deny
groups: [members]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Member @finding {
        produced @filter(op: "=", value: [true])
        canonical @tag
        old: display @output  lost: only_here @output
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          new: display @output  gained: only_here @output
          visibility @filter(op: "!=", value: ["private"])
          type_span @underline
        }
      }
    }
  }
error_template: "`{{path}}` {{#if lost}}was `{{old}}`, and is now `{{new}}`{{else}}may now be {{list gained}}{{/if}}"
witness:
  hint_template: "const value: {{old}} = {{path}}"
  use: "{{reading}}"
