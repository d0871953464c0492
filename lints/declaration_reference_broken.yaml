# yaml-language-server: $schema=../schemas/lint.schema.json
id: declaration_reference_broken
title: declarations refer to something that is not there
description: >-
  The declarations use or export a name or a member that is gone, or that is no longer what they take it for. It is an error, or
  `any` under `skipLibCheck`. Look for an `@internal` tag that `stripInternal` acts on, for what the bundler of the declarations
  left out, and for a dependency's new release.
required_update: major
level: deny
groups: [compilers]
query: |
  current {
    new_compiler_need @finding {
      kind @filter(op: "=", value: ["reference"])
    }
  }
error_template: "`{{file}}` has a broken reference to `{{subject}}`: {{error}}"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // use
    import * as pkg from {{quote specifier}};
