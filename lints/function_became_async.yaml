# yaml-language-server: $schema=../schemas/lint.schema.json
id: function_became_async
title: function became asynchronous
description: >-
  A function now returns a promise. Callers get the promise where they expect the result, or go on before the work is
  done. Add an asynchronous function under a new name.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Result @finding {
        produced @filter(op: "=", value: [true])
        is_promise @filter(op: "=", value: [false])
        category @filter(op: "!=", value: ["never"])
        old: display @output
        counterpart @underline {
          is_promise @filter(op: "=", value: [true])
          new: display @output
        }
      }
    }
  }
error_template: "`{{owner}}` returned `{{old}}`, and now returns `{{new}}`"
witness:
  hint_template: "const result: {{old}} = {{owner}}(...)"
  template: |
    // use
    {{#if (eq category "any")}}
    {{reading}}
    {{else}}
    const result: {{spelling}} = {{read}};
    {{/if}}
