# yaml-language-server: $schema=../schemas/lint.schema.json
id: member_missing
title: property or method removed
description: >-
  A type lost a member, so code that reads it, calls it or sets it in an object literal no longer compiles. Keep it,
  marked `@deprecated`, until the next major release.
required_update: major
level: deny
groups: [members]
reference: https://www.semver-ts.org/formal-spec/2-breaking-changes.html
query: |
  baseline {
    compared {
      ... on Member @finding {
        visibility @filter(op: "=", value: ["public"])
        on_other_side @filter(op: "=", value: [false])
        name @filter(op: "not_one_of", value: ["$protocols"])
        use @filter(op: "is_not_null")
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
  }
arguments:
  protocols: ["[Symbol.iterator]", "[Symbol.asyncIterator]", "[Symbol.dispose]", "[Symbol.asyncDispose]"]
error_template: "{{#if static}}static {{/if}}{{#if is_method}}method{{else}}property{{/if}} `{{path}}` no longer exists"
witness:
  hint_template: "{{path}}"
  use: "{{use}}"
