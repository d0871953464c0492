# yaml-language-server: $schema=../schemas/lint.schema.json
id: declaration_file_missing
title: file that the declarations import is missing
description: >-
  A declaration file imports another of the package that the compiler does not find. All that comes from there is an
  error, or `any` under `skipLibCheck`. Check that the file is built, is in `files`, and is named with its extension.
required_update: major
level: deny
groups: [compilers]
query: |
  current {
    new_compiler_need @finding {
      kind @filter(op: "=", value: ["file"])
    }
  }
error_template: "`{{file}}` imports `{{subject}}`, which has no declarations in the package"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // use
    import * as pkg from {{quote specifier}};
