# yaml-language-server: $schema=../schemas/lint.schema.json
id: declaration_error_added
title: declarations no longer compile
description: >-
  The baseline's declarations compile, and the current ones have an error. It breaks every project that does not set
  `skipLibCheck`. Run `tsc` without that option on the built declarations.
required_update: major
level: warn
groups: [compilers]
query: |
  current {
    new_compiler_need @finding {
      kind @filter(op: "=", value: ["error"])
    }
  }
error_template: "`{{file}}` no longer compiles: {{error}}"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // use
    import * as pkg from {{quote specifier}};
