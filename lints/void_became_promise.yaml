# yaml-language-server: $schema=../schemas/lint.schema.json
id: void_became_promise
title: function that returned nothing became asynchronous
description: >-
  A function that returned `void` now returns a promise. Callers ignored the result, and still can: only code that passes
  it on as `void` no longer compiles. If the work now ends later than the call, say so in the release notes.
required_update: major
level: warn
groups: [growth]
takes_over: [function_became_async]
query: |
  baseline {
    compared {
      ... on Result @finding {
        canonical @filter(op: "=", value: ["void"])
      }
    }
  }
