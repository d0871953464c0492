# yaml-language-server: $schema=../schemas/lint.schema.json
id: module_format_changed
title: CommonJS entry point became an ES module
description: >-
  `require` of an ES module throws before Node 20.19 and 22.12, and does not compile under `module: node16`. Keep a
  CommonJS build under the `require` condition.
required_update: major
level: deny
groups: [manifest]
reference: https://nodejs.org/api/packages.html#determining-module-system
query: |
  baseline {
    compared {
      ... on EntryPoint @finding {
        condition @filter(op: "=", value: ["require"])
        types_format @filter(op: "=", value: ["commonjs"])
        counterpart @underline {
          types_format @filter(op: "=", value: ["module"])
        }
      }
    }
  }
error_template: "`{{specifier}}` is now an ES module, also for `require`"
witness:
  hint_template: "require({{quote specifier}})"
  template: |
    // @module: node16
    // use
    import pkg = require({{quote specifier}});
