# yaml-language-server: $schema=../schemas/lint.schema.json
id: node_types_needed
title: declarations need Node's types
description: >-
  The declarations name a type or a module of Node, and the baseline's named none. A project without `@types/node` gets
  an error, or `any` under `skipLibCheck`. Use a standard type, such as `Uint8Array` for `Buffer`.
required_update: major
level: warn
groups: [compilers]
query: |
  current {
    new_compiler_need @finding {
      kind @filter(op: "=", value: ["node_types"])
    }
  }
error_template: "`{{path}}` names `{{subject}}`, so the declarations now need the types of Node"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // @types: []
    // use
    import * as pkg from {{quote specifier}};
