# yaml-language-server: $schema=../schemas/lint.schema.json
id: engines_outgrown_further
title: "`engines` was too low already, and is now more so"
description: >-
  The code now fails on a line of Node that `engines` admits, and that the baseline did not serve in full either: its
  first releases failed, or the main entry point did. That range was evidently not tested, so this is a warning. Lower
  the build's target, or correct `engines` in a major release.
required_update: major
level: warn
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_need @finding {
        promise_was_kept @filter(op: "=", value: [false])
      }
    }
  }
error_template: "`{{file}}` has {{feature}}, which needs Node `{{nodes}}`, and the baseline loaded on {{lacked_by}}"
witness:
  none: "only an older Node than the one that runs the check would fail"
