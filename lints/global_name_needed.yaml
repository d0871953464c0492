# yaml-language-server: $schema=../schemas/lint.schema.json
id: global_name_needed
title: declarations use a new name that nothing declares
description: >-
  The declarations use a name that is new, and that neither the package nor its dependencies declare. Unless a project has it
  as a global, it is an error, or `any` under `skipLibCheck`. Import it or reference its types. If it is the package's own, look
  for an `@internal` tag that `stripInternal` acts on.
required_update: major
level: warn
groups: [compilers]
query: |
  current {
    new_compiler_need @finding {
      kind @filter(op: "=", value: ["global"])
    }
  }
error_template: "`{{file}}` uses `{{subject}}`, which nothing declares"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // use
    import * as pkg from {{quote specifier}};
