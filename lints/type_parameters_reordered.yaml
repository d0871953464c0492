# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_parameters_reordered
title: type parameters reordered
description: >-
  Type parameters changed places, so references that give arguments by position now mean another type. Keep the order,
  and add new parameters at the end.
required_update: major
level: deny
groups: [generics]
query:
  - |
    baseline {
      compared {
        ... on TypeParameter @finding {
          position @tag
          position_in_counterpart @filter(op: ">", value: ["%position"])
          parent {
            owner: path @output  use: instance_use @output
          }
          counterpart @underline
        }
      }
    }
  # It is renamed as well.
  - |
    baseline {
      compared {
        ... on TypeParameter @finding {
          position @tag
          position_in_counterpart @filter(op: "is_null")
          parent {
            owner: path @output  use: instance_use @output
          }
          counterpart @underline {
            position @filter(op: "!=", value: ["%position"])
          }
        }
      }
    }
error_template: "`{{name}}` of `{{owner}}` has moved to another position"
witness:
  hint_template: "{{owner}}<A, B>"
  use: "{{use}}"
