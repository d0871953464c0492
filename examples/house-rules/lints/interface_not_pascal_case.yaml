id: interface_not_pascal_case
title: interface is not in PascalCase
description: >-
  Every exported interface is named in PascalCase. Rename it, and keep the old name as a deprecated alias.
about: version
required_update: forbidden
level: deny
query:
  - |
    current {
      surface {
        ... on Item @finding {
          is_interface @filter(op: "=", value: [true])
          name @filter(op: "!=", value: ["default"]) @filter(op: "not_regex", value: ["$pascal_case"])
        }
      }
    }
  - |
    current {
      surface {
        ... on Item @finding {
          is_interface @filter(op: "=", value: [true])
          name @filter(op: "=", value: ["default"])
          declaration {
            name @output @filter(op: "not_regex", value: ["$pascal_case"])
          }
        }
      }
    }
arguments: { pascal_case: '^\p{Lu}[\p{L}\d]*$' }
error_template: "interface `{{name}}` is not named in PascalCase"
witness:
  none: "a name breaks no program"
