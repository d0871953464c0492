# yaml-language-server: $schema=../schemas/lint.schema.json
id: imported_name_missing
title: name that the code imports is missing
description: >-
  A file imports or re-exports a name that its module does not export, so Node refuses the whole entry point. Export
  the name, or import it from where it is now.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "=", value: ["missing_name"])
      }
    }
  }
error_template: "`{{file}}` takes `{{path}}` from `{{detail}}`, which does not export it{{#if bundled}} under the condition `{{environment}}`{{/if}}"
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
