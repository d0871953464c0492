# yaml-language-server: $schema=../schemas/lint.schema.json
id: types_missing
title: declarations lost
description: >-
  An entry point still loads, but the compiler finds no declarations for it, so imports fail under `strict` and are
  `any` otherwise. Check that the files are built, are in `files`, and have a `types` condition or a sibling of the
  right extension.
required_update: major
level: deny
groups: [manifest]
query: |
  baseline {
    compared {
      ... on EntryPoint @finding {
        has_types @filter(op: "=", value: [true])
        is_native @filter(op: "=", value: [true])
        counterpart @underline {
          has_types @filter(op: "=", value: [false])
          other_condition @optional { other_is_typed: has_types @output }
        }
      }
    }
  }
error_template: "`{{specifier}}` no longer has type declarations{{#if other_is_typed}} under `{{condition}}`{{/if}}"
witness:
  hint_template: '{{#if (eq condition "import")}}import ... from {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  use: "import * as pkg from {{quote specifier}};"
