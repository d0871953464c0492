# yaml-language-server: $schema=../schemas/lint.schema.json
id: builtin_newer_than_engines
title: built-in module newer than `engines`
description: >-
  The code loads a built-in module, or uses the prefix `node:`, which a Node in `engines` does not know, and that Node
  could load the baseline. Use the older name, or raise `engines` in a major release.
required_update: major
level: deny
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_need @finding {
        kind @filter(op: "=", value: ["builtin"])
        promise_was_kept @filter(op: "=", value: [true])
      }
    }
  }
error_template: "`{{file}}` loads `{{path}}`, where {{feature}} needs Node `{{nodes}}`, but `engines` admits {{lacked_by}}"
witness:
  none: "only an older Node than the one that runs the check would fail"
