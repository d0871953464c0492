# yaml-language-server: $schema=../schemas/lint.schema.json
id: dom_library_needed
title: declarations need the DOM library
description: >-
  The declarations name a type of the browser, and the baseline's named none. A project without the `dom` library gets
  an error, or `any` under `skipLibCheck`. Declare the part of the type that is needed, or move it to its own subpath.
required_update: major
level: warn
groups: [compilers]
query: |
  current {
    new_compiler_need @finding {
      kind @filter(op: "=", value: ["dom"])
    }
  }
error_template: "`{{path}}` names `{{subject}}`, so the declarations now need the DOM library"
witness:
  prover: tsc-project
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // @lib: esnext
    // use
    import * as pkg from {{quote specifier}};
