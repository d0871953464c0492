# yaml-language-server: $schema=../schemas/lint.schema.json
id: asset_subpath_missing
title: subpath of a non-code file removed
description: >-
  A style sheet, a JSON file or `package.json` itself can no longer be reached by its subpath, so builds that load it
  fail. Keep it in `exports`.
required_update: major
level: deny
groups: [manifest]
reference: https://nodejs.org/api/packages.html#package-entry-points
query: |
  baseline {
    compared {
      ... on EntryPoint @finding {
        is_code @filter(op: "=", value: [false])
        specifier_in_other_version @filter(op: "=", value: [false])
      }
    }
  }
error_template: "`{{specifier}}` can no longer be loaded"
witness:
  none: "the compiler does not resolve such files"
