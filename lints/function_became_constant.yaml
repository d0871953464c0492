# yaml-language-server: $schema=../schemas/lint.schema.json
id: function_became_constant
title: function became a constant
description: >-
  A function declaration became a constant that holds a function. Calls still compile. It is no longer hoisted, which
  matters in import cycles, and users can no longer add overloads or a namespace to it. Keep the declaration if either
  may be relied on.
required_update: major
level: warn
groups: [exports]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Function @finding {
        counterpart { ... on Variable @underline { __typename } }
      }
    }
  }
error_template: "function `{{path}}` is now a constant"
witness:
  none: "calls compile alike; hoisting shows only at run time"
