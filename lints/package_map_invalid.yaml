# yaml-language-server: $schema=../schemas/lint.schema.json
id: package_map_invalid
title: "`exports` or `imports` is invalid"
description: >-
  Node refuses the map, as for a target that does not start with `./`, or subpaths beside conditions. The compiler and
  bundlers may take it all the same.
required_update: major
level: deny
groups: [loading]
reference: https://nodejs.org/api/packages.html#path-rules-and-validation-for-export-targets
query:
  - |
    baseline {
      compared_runtime_entry @finding {
        counterpart @underline {
          detail: map_error @filter(op: "is_not_null") @output
        }
      }
    }
  - |
    baseline {
      compared_runtime_entry {
        new_fault @finding {
          kind @filter(op: "=", value: ["invalid_map"])
          linked @output
          file @output
        }
      }
    }
error_template: "Node refuses `{{#if file}}{{path}}{{else}}{{specifier}}{{/if}}`: {{detail}}"
witness:
  prover: node
  hint_template: '{{#if (eq condition "import")}}import {{quote specifier}}{{else}}require({{quote specifier}}){{/if}}'
  template: |
    // use
    {{#if shown_by_node}}
    {{#if (eq condition "require")}}
    require({{quote specifier}});
    {{else if (eq linked false)}}
    await import({{quote specifier}});
    {{else}}
    import {{quote specifier}};
    {{/if}}
    {{/if}}
