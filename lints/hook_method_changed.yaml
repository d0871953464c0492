# yaml-language-server: $schema=../schemas/lint.schema.json
id: hook_method_changed
title: method for subclasses no longer fits their overrides
description: >-
  A protected or optional method of a class is there to be overridden. Subclasses that do so as it was declared no longer
  compile. Keep the old signature, or add a new method.
required_update: major
level: warn
groups: [classes]
query:
  - |
    baseline {
      compared {
        ... on Member @finding {
          visibility @filter(op: "=", value: ["protected"])
          is_method @filter(op: "=", value: [true])
          abstract @filter(op: "=", value: [false])
          deep_canonical @tag
          old: display @output
          counterpart @underline {
            deep_canonical @filter(op: "!=", value: ["%deep_canonical"])
            new: display @output
          }
        }
      }
    }
  - |
    baseline {
      compared {
        ... on Member @finding {
          is_method @filter(op: "=", value: [true])
          optional @filter(op: "=", value: [true])
          abstract @filter(op: "=", value: [false])
          deep_canonical @tag
          old: display @output
          parent { subclassable @filter(op: "=", value: [true]) }
          counterpart @underline {
            deep_canonical @filter(op: "!=", value: ["%deep_canonical"])
            new: display @output
          }
        }
      }
    }
error_template: "subclasses could override `{{path}}` as `{{old}}`, and must now as `{{new}}`"
witness:
  hint_template: "override {{name}}: {{old}} // in a subclass"
  use: "{{override}}"
