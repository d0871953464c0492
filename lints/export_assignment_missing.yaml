# yaml-language-server: $schema=../schemas/lint.schema.json
id: export_assignment_missing
title: "`export =` removed"
description: >-
  A module that was itself a function, a class or an object no longer is. What `require` or a default import gives can
  no longer be used as before. Keep `export =`, and put new exports in a namespace merged with it.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Item @finding {
        is_export_assignment @filter(op: "=", value: [true])
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        value {
          expected @output
        }
      }
    }
  }
error_template: "`{{specifier}}` no longer has the default export that `export =` gave it"
witness:
  hint_template: "import value = require({{quote specifier}})"
  template: |
    // use
    {{#if (eq condition "import")}}
    import main from {{quote specifier}};
    {{else}}
    import main = require({{quote specifier}});
    {{/if}}
    const value: {{expected}} = main;
