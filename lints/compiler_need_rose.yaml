# yaml-language-server: $schema=../schemas/lint.schema.json
id: compiler_need_rose
title: declarations need a newer compiler
description: >-
  The declarations use something that the baseline's users on an older TypeScript cannot read. Nothing says which
  compilers are supported, so this is a warning. Say so with `typescript` in the config, and that release decides.
  A rise to 4.6 or less is not reported.
required_update: major
level: warn
groups: [compilers]
reference: https://www.semver-ts.org/formal-spec/5-compiler-considerations.html
query: |
  oldest_typescript @filter(op: "is_null")
  current {
    new_compiler_need @finding {
      since @filter(op: ">=", value: ["4.7"])
    }
  }
error_template: "the declarations now need TypeScript {{since}}, for {{subject}} in `{{path}}`"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // @typescript: {{last_without}}
    // use
    import * as pkg from {{quote specifier}};
