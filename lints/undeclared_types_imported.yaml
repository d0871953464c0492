# yaml-language-server: $schema=../schemas/lint.schema.json
id: undeclared_types_imported
title: declarations import a package that users do not get
description: >-
  The declarations import a package that is neither a dependency nor a peer, or whose `@types` only the author has. It is an
  error for users, or `any` under `skipLibCheck`. Add it to `dependencies`, or bundle its types. If it is an alias from `paths`
  in `tsconfig.json`, have the build replace it.
required_update: major
level: deny
groups: [compilers]
query: |
  current {
    new_compiler_need @finding {
      kind @filter(op: "=", value: ["package"])
    }
  }
error_template: "`{{file}}` needs the types of `{{subject}}`, which is not among the dependencies"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // use
    import * as pkg from {{quote specifier}};
