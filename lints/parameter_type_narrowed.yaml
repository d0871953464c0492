# yaml-language-server: $schema=../schemas/lint.schema.json
id: parameter_type_narrowed
title: parameter accepts less
description: >-
  A parameter, a rest parameter included, no longer accepts every value that it did, so calls that pass such values no
  longer compile. Keep accepting them, or add an overload that does.
required_update: major
level: deny
groups: [signatures]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Parameter @finding {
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
error_template: "parameter `{{name}}` of `{{owner}}` {{#if gained}}accepted `{{old}}`, and now takes `{{new}}`{{else}}no longer accepts {{list lost}}{{/if}}"
witness:
  hint_template: "declare const {{name}}: {{old}};\n{{owner}}({{name}})"
  use: "{{writing}}"
