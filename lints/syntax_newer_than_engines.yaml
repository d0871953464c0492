# yaml-language-server: $schema=../schemas/lint.schema.json
id: syntax_newer_than_engines
title: syntax newer than `engines`
description: >-
  The code has syntax that a Node in `engines` cannot parse, and that Node could load the baseline. Lower the build's
  target, or raise `engines` in a major release.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_need @finding {
        kind @filter(op: "=", value: ["syntax"])
        promise_was_kept @filter(op: "=", value: [true])
      }
    }
  }
error_template: "`{{file}}` has {{feature}}, which needs Node `{{nodes}}`, but `engines` admits {{lacked_by}}"
witness:
  none: "only an older Node than the one that runs the check would fail"
