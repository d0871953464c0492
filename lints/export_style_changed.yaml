# yaml-language-server: $schema=../schemas/lint.schema.json
id: export_style_changed
title: "`export =` and `export default` swapped"
description: >-
  `export =` makes the module itself the value, and `export default` puts the value at its `default` property. Code
  written for one finds nothing callable under the other. Keep the style, or offer both: `export =` with a `default`
  member.
required_update: major
level: deny
groups: [exports]
query: |
  baseline {
    compared {
      ... on Item @finding {
        is_export_assignment @tag
        value {
          reading @output
        }
        counterpart @underline {
          is_export_assignment @filter(op: "!=", value: ["%is_export_assignment"])
        }
      }
    }
  }
error_template: "{{#if is_export_assignment}}`export =` became a default export{{else}}the default export became `export =`{{/if}}"
witness:
  hint_template: "require({{quote specifier}}){{#unless is_export_assignment}}.default{{/unless}}"
  use: "{{reading}}"
