# yaml-language-server: $schema=../schemas/lint.schema.json
id: declaration_name_missing
title: declarations use a name that is gone
description: >-
  The declarations use a name of the package that they no longer declare, import or export. It is an error, or `any` under
  `skipLibCheck`. Look for an `@internal` tag that `stripInternal` acts on, or for what the bundler of the declarations left out.
required_update: major
level: deny
groups: [compilers]
query: |
  current {
    new_compiler_need @finding {
      kind @filter(op: "=", value: ["name"])
    }
  }
error_template: "`{{file}}` uses `{{subject}}`, which has no declaration there"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // use
    import * as pkg from {{quote specifier}};
