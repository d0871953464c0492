# yaml-language-server: $schema=../schemas/lint.schema.json
id: commonjs_name_in_module
title: ES module uses a name of CommonJS
description: >-
  An ES module names `require`, `module`, `exports`, `__dirname` or `__filename` while it loads, and Node does not define
  those there. Use `createRequire` and `import.meta`, or check `type` in the manifest.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "=", value: ["commonjs_name"])
      }
    }
  }
error_template: "`{{file}}` is an ES module, and uses `{{detail}}` while it loads"
witness:
  prover: node
  hint_template: '{{#if (eq condition "import")}}import {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  use: '{{#if (eq condition "import")}}await import{{else}}require{{/if}}({{quote specifier}});'
