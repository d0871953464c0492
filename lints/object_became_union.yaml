# yaml-language-server: $schema=../schemas/lint.schema.json
id: object_became_union
title: object type became a union
description: >-
  An interface cannot extend a union, so code that builds its own props or options on this type no longer compiles.
  Keep the object type, and give the union a new name.
required_update: major
level: warn
groups: [aliases]
query: |
  baseline {
    compared {
      ... on Definition @finding {
        category @filter(op: "=", value: ["other"])
        produced @filter(op: "=", value: [false])
        counterpart {
          apparent_shape @fold @transform(op: "count") @filter(op: ">", value: [1])
          type_span @underline
        }
        parent {
          declaration { kind @filter(op: "=", value: ["alias"]) }
          type_reference @output
        }
      }
    }
  }
error_template: "`{{path}}` is now a union, which an interface cannot extend"
witness:
  hint_template: "interface Own extends {{path}} {}"
  use: "interface Own extends {{type_reference}} {}"
