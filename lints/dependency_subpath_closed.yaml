# yaml-language-server: $schema=../schemas/lint.schema.json
id: dependency_subpath_closed
title: code loads what a dependency does not export
description: >-
  The `exports` of a dependency do not offer the subpath that the code loads, or offer it only to `import`, as when the
  dependency has become an ES module. Stay on its earlier major version, or load what it exports.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "=", value: ["closed_dependency"])
      }
    }
  }
error_template: "`{{file}}` can no longer import or require `{{path}}`, which that package does not export to it"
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
