# yaml-language-server: $schema=../schemas/lint.schema.json
id: constant_list_grew
title: constant list gained an element
description: >-
  A constant list has gained elements like those that it had. Only code that relies on its length or on positions, or
  lists every element, no longer compiles. If it is meant to grow, annotate it as an array.
required_update: major
level: warn
groups: [growth]
takes_over:
  - variable_type_changed
  - member_type_widened
  - type_parameter_default_changed
  - type_parameter_constraint_tightened
query:
  - |
    baseline {
      compared {
        ... on Typed @finding {
          growth @filter(op: "=", value: ["list"])
        }
      }
    }
  - |
    baseline {
      compared {
        ... on TypeParameter @finding {
          default_growth @filter(op: "=", value: ["list"])
          old_constraint: constraint @tag
          default @filter(op: "=", value: ["%old_constraint"])
          counterpart {
            constraint @tag
            default @filter(op: "=", value: ["%constraint"])
          }
        }
      }
    }
