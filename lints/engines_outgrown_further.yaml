# yaml-language-server: $schema=../schemas/lint.schema.json
id: engines_outgrown_further
title: "`engines` was too low already, and is now more so"
description: >-
  The code now fails on the rest of a line of Node whose first releases could not load the baseline either, though
  `engines` admits them. That range was evidently not tested, so this is a warning. Lower the build's target, or correct
  `engines` in a major release.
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
