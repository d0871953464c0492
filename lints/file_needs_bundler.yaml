# yaml-language-server: $schema=../schemas/lint.schema.json
id: file_needs_bundler
title: loaded file needs a bundler
description: >-
  An entry point now loads a file that Node refuses, such as a style sheet, or JSON without `with { type: "json" }`.
  Tests and servers that load the package without a bundler throw. Inline the file in the build, or add the attribute.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "=", value: ["unloadable_file"])
      }
    }
  }
error_template: "`{{file}}` loads `{{detail}}` in a way that only a bundler takes"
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
