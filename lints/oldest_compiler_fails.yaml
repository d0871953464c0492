# yaml-language-server: $schema=../schemas/lint.schema.json
id: oldest_compiler_fails
title: declarations fail on the oldest supported compiler
description: >-
  The oldest TypeScript that the package supports reports an error in the declarations that it did not in the baseline's.
  Syntax that it cannot parse breaks all of its users, whatever they import. Write it the older way, ship other
  declarations under `typesVersions`, or drop that compiler in a major release.
required_update: major
level: deny
groups: [compilers]
reference: https://www.semver-ts.org/formal-spec/5-compiler-considerations.html
query: |
  oldest_typescript @output
  current {
    declarations_for_oldest @finding
  }
error_template: "TypeScript {{oldest_typescript}} can no longer read the declarations of `{{specifier}}`"
witness:
  prover: tsc-oldest
  hint_template: "import ... from {{quote specifier}}"
  use: "import * as pkg from {{quote specifier}};"
