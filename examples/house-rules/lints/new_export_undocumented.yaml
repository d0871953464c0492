id: new_export_undocumented
title: new export is not documented
description: >-
  A new export has a summary, and a `@since` tag with the version that adds it. A second name for an old export needs
  neither.
required_update: forbidden
level: deny
query:
  - |
    added {
      ... on Item @finding {
        known_as @filter(op: "is_null")
        summary @filter(op: "is_null")
      }
    }
  - |
    current {
      version @output @tag
    }
    added {
      ... on Item @finding {
        known_as @filter(op: "is_null")
        doc_tag @fold @transform(op: "count") @filter(op: "=", value: [0]) {
          name @filter(op: "=", value: ["since"])
          plain_text @filter(op: "=", value: ["%version"])
        }
      }
    }
error_template: "new export `{{path}}` has no {{#if version}}`@since {{version}}`{{else}}summary{{/if}}"
witness:
  none: "documentation breaks no program"
