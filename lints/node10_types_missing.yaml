# yaml-language-server: $schema=../schemas/lint.schema.json
id: node10_types_missing
title: declarations lost under `node10` resolution
description: >-
  The declarations are now named only in `exports`, which `moduleResolution: node10` does not read. That is what
  `module: commonjs` implies before TypeScript 6. Keep `types` in the manifest, and `typesVersions` for subpaths.
  A baseline that named its files in `exports` alone never served those users.
required_update: major
level: deny
groups: [compilers]
reference: https://www.typescriptlang.org/docs/handbook/modules/reference.html#node10-formerly-known-as-node
query: |
  baseline {
    lost_to_node10 @finding {
      counterpart @underline
    }
  }
error_template: "`{{specifier}}` has no declarations for a compiler that ignores `exports`, as under `node10`"
witness:
  hint_template: "import ... from {{quote specifier}}"
  template: |
    // @module: preserve
    // @resolvePackageJsonExports: false
    // use
    import * as pkg from {{quote specifier}};
