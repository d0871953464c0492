# yaml-language-server: $schema=../schemas/lint.schema.json
id: became_non_public
title: newly tagged non-public
description: >-
  Something public now has a tag such as `@internal`. It still compiles, but tools that strip or hide tagged
  declarations remove it, and later changes to it go unchecked. Deprecate it instead, and remove it in a major
  release.
required_update: major
level: warn
groups: [exports]
query: |
  baseline {
    compared @finding {
      counterpart @underline {
        tagged_non_public @filter(op: "=", value: [true])
        tags @output
      }
    }
  }
error_template: "`{{path}}` is now tagged as not public"
witness:
  none: "a JSDoc tag changes nothing for the compiler"
