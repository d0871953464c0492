# yaml-language-server: $schema=../schemas/lint.schema.json
id: top_level_await_added
title: top-level `await` added
description: >-
  Node can `require` an ES module only if none of its graph awaits at the top level. CommonJS users who loaded the
  baseline that way now get an error. Move the `await` into a function.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "=", value: ["async_module"])
      }
    }
  }
error_template: "`{{specifier}}` can no longer be loaded through `require`, since `{{file}}` has a top-level `await`"
witness:
  prover: node
  hint_template: '{{#if (eq condition "import")}}import {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  use: '{{#if (eq condition "import")}}await import{{else}}require{{/if}}({{quote specifier}});'
