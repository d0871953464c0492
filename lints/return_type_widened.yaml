# yaml-language-server: $schema=../schemas/lint.schema.json
id: return_type_widened
title: result may be something new
description: >-
  A function may now return values that it could not before, such as `null` or `undefined`, or returns another type.
  Code that relies on the old result no longer compiles. Add a new function for the new behaviour.
required_update: major
level: deny
groups: [signatures]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Result @finding {
        produced @filter(op: "=", value: [true])
        category @filter(op: "!=", value: ["never"])
        is_promise @tag
        canonical @tag
        old: display @output  lost: only_here @output
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          new: display @output  gained: only_here @output
          is_promise @filter(op: "=", value: ["%is_promise"])
          type_span @underline
        }
      }
    }
  }
error_template: "`{{owner}}` {{#if lost}}returned `{{old}}`, and now returns `{{new}}`{{else}}may now return {{list gained}}{{/if}}"
witness:
  hint_template: "const result: {{old}} = {{owner}}(...)"
  use: "{{reading}}"
