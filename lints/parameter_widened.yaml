# yaml-language-server: $schema=../schemas/lint.schema.json
id: parameter_widened
title: parameter accepts more
description: >-
  A parameter's union has gained a member and lost none. Code that uses it does not compile against earlier releases,
  so it belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  current {
    compared {
      ... on Parameter @finding {
        accepted @filter(op: "=", value: [true])
        produced @filter(op: "=", value: [false])
        gained: only_here @output @filter(op: "!=", value: [[]])
        counterpart {
          only_here @filter(op: "=", value: [[]])
        }
      }
    }
  }
error_template: "parameter `{{name}}` of `{{owner}}` now also accepts {{list gained}}"
witness:
  none: "an addition breaks no existing program"
