id: deprecation_without_replacement
title: deprecation names no replacement
description: >-
  A `@deprecated` tag tells users what to use instead: with a `{@link}`, in backticks, or in words such as "Use
  connect".
about: version
required_update: forbidden
level: deny
query: |
  current {
    surface {
      doc_tag @finding {
        name @filter(op: "=", value: ["deprecated"])
        text @filter(op: "not_regex", value: ["$replacement"])
      }
    }
  }
arguments:
  # A link, a name in backticks, or a name after words that recommend it. "Do not use it" has none.
  replacement: "(?i)\\{@link|`[^`\\d]|https?://|\\w\\s+instead\\b|favou?r of|\
    (?<!(\\b(no|not|never|longer|in)|n't)\\s+)\\b(use|prefer|see|call|try|import|(replaced|superseded) (by|with)|\
    (renamed|moved?|migrate|switch) to|(replacement|alternative)( is|:))\\s+(?!(it|this|at|with|only)\\b)\\S"
error_template: "`{{path}}` is deprecated, and its tag names no replacement"
witness:
  none: "documentation breaks no program"
