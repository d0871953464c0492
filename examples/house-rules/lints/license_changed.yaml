id: license_changed
title: license changed
description: >-
  Users accepted the old terms, and an update does not ask them again. Restore `license`, or accept this finding in the
  config once the change is agreed.
required_update: forbidden
level: deny
query:
  - |
    current {
      manifest_field @finding {
        path @filter(op: "=", value: ["license"])
        now: value @output @tag
        counterpart @optional {
          was: value @output @filter(op: "!=", value: ["%now"])
        }
      }
    }
  - |
    baseline {
      manifest_field @finding {
        path @filter(op: "=", value: ["license"])
        was: value @output
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
      }
    }
error_template: "`license` changed from {{#if was}}{{was}}{{else}}none{{/if}} to {{#if now}}{{now}}{{else}}none{{/if}}"
witness:
  none: "no compiler reads a license"
