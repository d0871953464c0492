# yaml-language-server: $schema=../schemas/lint.schema.json
id: loaded_file_missing
title: file that the code loads is missing
description: >-
  An entry point loads a file that the package does not have under that name, so it throws for every user. Check that
  the file is built, is in `files`, and is imported with its extension.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "=", value: ["missing_file"])
      }
    }
  }
error_template: "`{{file}}` loads `{{detail}}`, which is not in the package{{#if bundled}} under the condition `{{environment}}`{{/if}}"
witness:
  prover: node
  hint_template: '{{#if (eq condition "import")}}import {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  template: |
    // use
    {{#if shown_by_node}}
    {{#if linked}}
    import {{quote specifier}};
    {{else if (eq condition "import")}}
    await import({{quote specifier}});
    {{else}}
    require({{quote specifier}});
    {{/if}}
    {{/if}}
