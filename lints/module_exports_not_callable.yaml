# yaml-language-server: $schema=../schemas/lint.schema.json
id: module_exports_not_callable
title: "`module.exports` is no longer a function"
description: >-
  `require` gave a function or a class, and now gives an object, as when a new build moves it to `exports.default`.
  Calls of it throw. Assign it to `module.exports` again.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry @finding {
      condition @filter(op: "=", value: ["require"])
      lost_call @filter(op: "=", value: [true])
      counterpart @underline {
        export @fold @transform(op: "count") @output(name: "defaults") {
          name @filter(op: "=", value: ["default"])
        }
      }
    }
  }
error_template: "`module.exports` of `{{specifier}}` is no longer callable{{#if bundled}} under the condition `{{environment}}`{{/if}}{{#if defaults}}, and has a property `default`{{/if}}"
witness:
  prover: node
  hint_template: "require({{quote specifier}})(...)"
  template: |
    // use
    {{#if shown_by_node}}
    if (typeof require({{quote specifier}}) !== "function") throw new Error("it cannot be called");
    {{/if}}
