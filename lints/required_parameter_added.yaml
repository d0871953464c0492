# yaml-language-server: $schema=../schemas/lint.schema.json
id: required_parameter_added
title: required parameter added
description: >-
  A function, method or constructor needs one more argument, so every existing call is one short. Make the parameter
  optional, or add an overload.
required_update: major
level: deny
groups: [signatures]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  current {
    compared {
      ... on Parameter {
        omittable @filter(op: "=", value: [false])
        owner @output
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          counterpart {
            called @filter(op: "=", value: [true])
            minimal_call @output
          }
        }
        displacer @finding
      }
    }
  }
error_template: "`{{owner}}` has a new required parameter `{{name}}`"
witness:
  hint_template: "{{owner}}(...) // without {{name}}"
  use: "{{minimal_call}}"
