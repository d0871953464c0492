# yaml-language-server: $schema=../schemas/lint.schema.json
id: callback_parameter_widened
title: callback is given wider arguments
description: >-
  A function or method that users implement may now be handed values that it could not get before. Implementations
  that rely on the old type no longer compile, or for methods compile and fail at run time. Pass the new values to a
  new callback.
required_update: major
level: deny
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Parameter @finding {
        produced @filter(op: "=", value: [true])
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
error_template: "argument `{{name}}` of `{{owner}}` {{#if lost}}was `{{old}}`, and is now `{{new}}`{{else}}may now be {{list gained}}{{/if}}"
witness:
  hint_template: "{{owner}}: ({{name}}: {{old}}) => ..."
  use: "{{reading}}"
