# yaml-language-server: $schema=../schemas/lint.schema.json
id: parameter_became_optional
title: parameter became optional
description: >-
  Calls may now leave out an argument that they had to give. Code that uses it does not compile against earlier
  releases, so it belongs in a minor release.
required_update: minor
level: allow
groups: [additions]
query: |
  baseline {
    compared {
      ... on Parameter @finding {
        omittable @filter(op: "=", value: [false])
        accepted @filter(op: "=", value: [true])
        produced @filter(op: "=", value: [false])
        counterpart @underline {
          omittable @filter(op: "=", value: [true])
        }
      }
    }
  }
error_template: "parameter `{{name}}` of `{{owner}}` is now optional"
witness:
  none: "an addition breaks no existing program"
