# yaml-language-server: $schema=../schemas/lint.schema.json
id: code_unparsable
title: code no longer parses
description: >-
  A file that an entry point loads is not valid in the format that Node reads it in, as with JSX, types, or `import` in
  CommonJS. Check the build, the file's extension and `type` in the manifest.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "=", value: ["syntax"])
      }
    }
  }
error_template: "`{{file}}` does not parse: {{detail}}"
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
