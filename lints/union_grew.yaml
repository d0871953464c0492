# yaml-language-server: $schema=../schemas/lint.schema.json
id: union_grew
title: union gained a case
description: >-
  A union that users get has gained a literal, or a tagged variant with all the members that the old ones share. Only
  code that lists every case, or spells the old union out, no longer compiles. If the union is meant to grow, say so in
  its documentation.
required_update: major
level: warn
groups: [growth]
takes_over:
  - produced_type_widened
  - member_type_widened
  - return_type_widened
  - variable_type_changed
  - callback_parameter_widened
  - index_signature_changed
  - tuple_changed
  - computed_type_changed
  - parameter_type_narrowed
  - member_type_narrowed
  - type_guard_lost
  - type_parameter_default_changed
query:
  - |
    baseline {
      compared {
        ... on Typed @finding {
          growth @filter(op: "=", value: ["union"])
        }
      }
    }
  - |
    baseline {
      compared {
        ... on TypeParameter @finding {
          default_growth @filter(op: "=", value: ["union"])
        }
      }
    }
