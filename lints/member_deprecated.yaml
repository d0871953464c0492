# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_deprecated
title: member newly deprecated
description: >-
  A member is now `@deprecated`. Editors strike it through and linters report it, so semantic versioning asks for a
  minor release.
required_update: minor
level: warn
groups: [deprecations]
reference: https://semver.org/#how-should-i-handle-deprecating-functionality
query: |
  baseline {
    compared {
      ... on Member @finding {
        deprecated @filter(op: "=", value: [false])
        counterpart @underline {
          deprecated @filter(op: "=", value: [true])
          within_deprecated @filter(op: "=", value: [false])
        }
      }
    }
  }
error_template: "`{{path}}` is now deprecated"
witness:
  none: "a JSDoc tag changes nothing for the compiler"
