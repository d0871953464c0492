# yaml-language-server: $schema=../schemas/lint.schema.json
id: required_module_became_esm
title: "`require` reaches an ES module"
description: >-
  CommonJS now requires an ES module, such as a new major version of a dependency, or an entry point without
  declarations has become one. That throws before Node 20.19 and 22.12, which `engines` admits. Load it with `import()`,
  or stay on a CommonJS version.
required_update: major
level: deny
groups: [loading]
reference: https://nodejs.org/api/modules.html#loading-ecmascript-modules-using-require
query:
  - |
    baseline {
      compared_runtime_entry {
        new_fault @finding {
          kind @filter(op: "=", value: ["required_module"])
          file @output
        }
      }
    }
  - |
    baseline {
      compared_runtime_entry @finding {
        condition @filter(op: "=", value: ["require"])
        format @filter(op: "=", value: ["commonjs"])
        counterpart @underline {
          format @filter(op: "=", value: ["module"])
          serves_older_node @filter(op: "=", value: [true])
          types_format @filter(op: "!=", value: ["module"])
        }
      }
    }
error_template: "{{#if file}}`{{file}}` calls `require` on `{{path}}`, which is an ES module{{else}}`require` of `{{specifier}}` now gets an ES module{{/if}}"
witness:
  prover: node
  node_options: [--no-experimental-require-module]
  hint_template: '{{#if (eq condition "import")}}import {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  use: '{{#if (eq condition "import")}}await import{{else}}require{{/if}}({{quote specifier}});'
