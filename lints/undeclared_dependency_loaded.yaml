# yaml-language-server: $schema=../schemas/lint.schema.json
id: undeclared_dependency_loaded
title: code loads a package that users do not get
description: >-
  An entry point now loads a package that is not among the dependencies, or is only an optional peer. It works for the
  author, who has it installed, and throws for users. Add it to `dependencies`, or load it in a `try`.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "one_of", value: ["undeclared_dependency", "optional_peer"])
      }
    }
  }
error_template: '`{{file}}` loads `{{path}}`, which is {{#if (eq kind "optional_peer")}}only an optional peer{{else}}not among the dependencies{{/if}}'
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
