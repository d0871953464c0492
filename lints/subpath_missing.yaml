# yaml-language-server: $schema=../schemas/lint.schema.json
id: subpath_missing
title: subpath removed
description: >-
  An entry point is gone from `exports`, `typesVersions` or the files that a wildcard matches, so imports of it fail.
  Keep it, re-exporting from its new place.
required_update: major
level: deny
groups: [manifest]
reference: https://nodejs.org/api/packages.html#package-entry-points
query: |
  baseline {
    compared {
      ... on EntryPoint @finding {
        listing @filter(op: "not_one_of", value: ["ambient", "module"])
        is_code @filter(op: "=", value: [true])
        specifier_in_other_version @filter(op: "=", value: [false])
      }
    }
  }
error_template: "`{{specifier}}` can no longer be imported"
witness:
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // use
    {{#if has_types}}
    import * as pkg from {{quote specifier}};
    {{else}}
    import {{quote specifier}};
    {{/if}}
