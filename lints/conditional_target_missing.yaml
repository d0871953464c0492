# yaml-language-server: $schema=../schemas/lint.schema.json
id: conditional_target_missing
title: subpath lost under one condition
description: >-
  Under a condition such as `browser`, a subpath is now closed or leads to a file that the package lacks, though Node
  still loads it. Keep a target for that condition, or a `default`.
required_update: major
level: deny
groups: [loading]
reference: https://nodejs.org/api/packages.html#conditional-exports
query: |
  baseline {
    compared_runtime_entry @finding {
      counterpart @underline {
        target_exists @filter(op: "=", value: [false])
        map_error @filter(op: "is_null")
        missing: target @output
      }
      in_node @fold @transform(op: "count") @filter(op: "=", value: [0]) {
        target_exists @filter(op: "=", value: [true])
        counterpart {
          target_exists @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "`{{specifier}}` no longer loads {{#if bundled}}under the condition{{else}}in{{/if}} `{{environment}}`{{#if missing}}: `{{missing}}` is missing{{/if}}"
witness:
  prover: node
  hint_template: '{{#if (eq condition "import")}}import {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  template: |
    // use
    {{#if shown_by_node}}
    {{#if (eq condition "import")}}
    import {{quote specifier}};
    {{else}}
    require.resolve({{quote specifier}});
    {{/if}}
    {{/if}}
