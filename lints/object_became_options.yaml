# yaml-language-server: $schema=../schemas/lint.schema.json
id: object_became_options
title: any `object` gave way to optional members
description: >-
  What took any `object` now takes a type whose members are all optional. Only code that passes other members, or other
  types for these, no longer compiles. To keep taking those, keep `object` in a union with the new type.
required_update: major
level: warn
groups: [signatures]
query: |
  baseline {
    compared {
      ... on Typed @finding {
        canonical @tag
        accepted @filter(op: "=", value: [true])
        counterpart {
          canonical @filter(op: "!=", value: ["%canonical"])
          new: display @output
          type_span @underline
        }
        type { alternative { kind @filter(op: "=", value: ["object"]) } }
      }
    }
  }
error_template: "`{{path}}` accepted any `object`, and now takes `{{new}}`"
witness:
  hint_template: "declare const value: { other: string }; // for {{path}}"
  template: |
    declare const value: { other: string };
    // use
    {{fill write "value"}}
