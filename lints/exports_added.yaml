# yaml-language-server: $schema=../schemas/lint.schema.json
id: exports_added
title: "`exports` added, closing deep imports"
description: >-
  Without `exports`, every file can be imported by its path. Adding it closes all that it does not list. List the
  files that users import, or add `"./*": "./*"` until the next major release.
required_update: major
level: deny
groups: [manifest]
reference: https://nodejs.org/api/packages.html#package-entry-points
query: |
  baseline @finding {
    has_types @filter(op: "=", value: [true])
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
  hint_template: "import {{quote lost.[0]}}"
  template: |
    // @module: preserve
    // use
    import {{quote lost.[0]}};
