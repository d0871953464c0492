# yaml-language-server: $schema=../schemas/lint.schema.json
id: incidental_export_missing
title: private or implicit export lost from the code
description: >-
  The JavaScript no longer exports a name that was never declared, and was marked as private by its form, a tag or its subpath. Or
  an ES module has replaced compiled CommonJS, whose `module.exports` Node offered as the default export. Those who
  reached for it break.
required_update: major
level: warn
groups: [loading]
query:
  - |
    baseline {
      compared_runtime_entry {
        lost_export @finding {
          declared @filter(op: "=", value: [false])
          public_api @filter(op: "=", value: [false])
        }
      }
    }
  - |
    baseline {
      compared_runtime_entry {
        lost_export @finding {
          implicit @filter(op: "=", value: [true])
        }
      }
    }
error_template: "`{{specifier}}` no longer offers the undeclared `{{name}}`{{#if bundled}} under the condition `{{environment}}`{{/if}}"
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
