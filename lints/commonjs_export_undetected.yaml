# yaml-language-server: $schema=../schemas/lint.schema.json
id: commonjs_export_undetected
title: CommonJS export hidden from `import`
description: >-
  Node finds the names of a CommonJS module by reading its text, and no longer finds this one, so importing it by name
  fails. Assign it plainly, as in `exports.name = value`, or list it in `0 && (module.exports = { name })`.
required_update: major
level: deny
groups: [loading]
reference: https://nodejs.org/api/esm.html#commonjs-namespaces
query: |
  baseline {
    compared_runtime_entry {
      lost_export @finding {
        in_other_version @filter(op: "=", value: ["undetected"])
        declaration_lost @filter(op: "=", value: [false])
        public_api @filter(op: "=", value: [true])
      }
    }
  }
error_template: "`import` no longer finds `{{name}}` in the CommonJS of `{{specifier}}`"
witness:
  prover: node
  hint_template: "import { {{name}} } from {{quote specifier}}"
  use: "import { {{binding name}} } from {{quote specifier}};"
