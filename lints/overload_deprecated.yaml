# yaml-language-server: $schema=../schemas/lint.schema.json
id: overload_deprecated
title: overload newly deprecated
description: >-
  An overload is now `@deprecated`. Editors strike it through and linters report it, so semantic versioning asks for a
  minor release.
required_update: minor
level: warn
groups: [deprecations]
reference: https://semver.org/#how-should-i-handle-deprecating-functionality
query: |
  baseline {
    compared {
      ... on Signature @finding {
        deprecated @filter(op: "=", value: [false])
        counterpart @underline {
          deprecated @filter(op: "=", value: [true])
          within_deprecated @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "the signature `{{display}}` of `{{path}}` is now deprecated"
witness:
  none: "a JSDoc tag changes nothing for the compiler"
