# yaml-language-server: $schema=../schemas/lint.schema.json
id: condition_missing
title: "`import` or `require` condition removed"
description: >-
  An entry point no longer resolves under one of the two conditions, so users of that module system cannot load it.
  Keep both, or add a `default` condition.
required_update: major
level: deny
groups: [manifest]
reference: https://nodejs.org/api/packages.html#conditional-exports
query: |
  baseline {
    compared {
      ... on EntryPoint @finding {
        specifier_in_other_version @filter(op: "=", value: [true])
        is_native @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
error_template: "`{{specifier}}` can no longer be loaded with `{{condition}}`"
witness:
  hint_template: '{{#if (eq condition "import")}}import ... from {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  template: |
    // use
    {{#if has_types}}
    import * as pkg from {{quote specifier}};
    {{else}}
    import {{quote specifier}};
    {{/if}}
