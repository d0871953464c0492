# yaml-language-server: $schema=../schemas/lint.schema.json
id: exports_added_to_untyped
title: "`exports` added to a package without declarations, closing deep imports"
description: >-
  Without `exports`, every file can be loaded by its path. Adding it closes all that it does not list, and Node no longer
  knows folder keys that end in `/`. List the files that users load, or add `"./*": "./*.js"` until the next major release.
required_update: major
level: deny
groups: [manifest]
reference: https://nodejs.org/api/packages.html#package-entry-points
query: |
  baseline @finding {
    has_types @filter(op: "=", value: [false])
    deep_import @fold @transform(op: "count") @filter(op: ">", value: [0]) {
      counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      lost: specifier @output
    }
    counterpart @underline {
      has_exports @filter(op: "=", value: [true])
    }
  }
error_template: "`exports` was added, and closes {{list lost}}"
witness:
  prover: node
  query: |
    baseline {
      deep_import @fold {
        specifier @filter(op: "one_of", value: ["$lost"]) @output(name: "shown")
        links @filter(op: "=", value: [true])
        shown_under: condition @output
      }
    }
  arguments:
    lost: { inherit: lost }
  hint_template: '{{#if (eq shown_under.[0] "import")}}import {{quote shown.[0]}}{{else}}require({{quote shown.[0]}}){{/if}}'
  template: |
    // use
    {{#if (eq shown_under.[0] "import")}}
    import {{quote shown.[0]}};
    {{else if shown.[0]}}
    import { createRequire } from "node:module";
    createRequire(import.meta.url).resolve({{quote shown.[0]}});
    {{/if}}
