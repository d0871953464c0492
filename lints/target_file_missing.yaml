# yaml-language-server: $schema=../schemas/lint.schema.json
id: target_file_missing
title: entry point's file missing
description: >-
  The manifest sends Node to a file that the package does not have, or to none, so loading fails although the
  declarations compile. Check that the file is built and is in `files`.
required_update: major
level: deny
groups: [manifest]
query: |
  baseline {
    compared {
      ... on EntryPoint @finding {
        target_exists @filter(op: "=", value: [true])
        is_native @filter(op: "=", value: [true])
        counterpart @underline {
          target_exists @filter(op: "=", value: [false])
          map_error @filter(op: "is_null")
          target @output
        }
      }
    }
  }
error_template: "`{{specifier}}` has no file to load{{#if target}}: `{{target}}` is missing{{else}} under `{{condition}}`{{/if}}"
witness:
  prover: node
  hint_template: '{{#if (eq condition "import")}}import {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  template: |
    // use
    {{#if is_code}}
    {{#if (eq condition "import")}}
    import {{quote specifier}};
    {{else}}
    require.resolve({{quote specifier}});
    {{/if}}
    {{/if}}
