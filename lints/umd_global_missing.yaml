# yaml-language-server: $schema=../schemas/lint.schema.json
id: umd_global_missing
title: UMD global removed
description: >-
  With `export as namespace`, scripts use the package under a global name, and modules use its types without an import.
  Without it they no longer compile. Keep the statement, with the same name.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on EntryPoint @finding {
        name: umd_global @filter(op: "is_not_null") @tag(name: "name") @output
        counterpart {
          has_types @filter(op: "=", value: [true])
          umd_global @filter(op: "!=", value: ["%name"])
        }
        umd_span @underline
      }
    }
  }
error_template: "`{{specifier}}` is no longer available as the global `{{name}}`"
witness:
  hint_template: "{{name}} // without an import"
  template: |
    // @allowUmdGlobalAccess: true
    import {{quote specifier}};
    // use
    void {{name}};
