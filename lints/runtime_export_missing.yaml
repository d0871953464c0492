# yaml-language-server: $schema=../schemas/lint.schema.json
id: runtime_export_missing
title: export lost from the code
description: >-
  The JavaScript no longer exports a name, whether or not the declarations mention it. An `import` of it fails before
  anything runs, and `require` gives `undefined`. Export it until the next major release.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      lost_export @finding {
        in_other_version @filter(op: "=", value: ["absent"])
        declaration_lost @filter(op: "=", value: [false])
        public_api @filter(op: "=", value: [true])
        implicit @filter(op: "=", value: [false])
      }
    }
  }
error_template: "the code of `{{specifier}}` no longer exports `{{name}}`{{#if bundled}} under the condition `{{environment}}`{{/if}}{{#if declared}}, though it is still declared{{/if}}"
witness:
  prover: node
  hint_template: '{{#if (eq condition "import")}}import { {{name}} } from {{quote specifier}}{{else}}require({{quote specifier}}).{{name}}{{/if}}'
  template: |
    // use
    {{#if shown_by_node}}
    {{#if (eq condition "import")}}
    import { {{binding name}} } from {{quote specifier}};
    {{else}}
    if (!({{quote name}} in Object(require({{quote specifier}})))) throw new Error("the export is gone");
    {{/if}}
    {{/if}}
