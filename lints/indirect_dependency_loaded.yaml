# yaml-language-server: $schema=../schemas/lint.schema.json
id: indirect_dependency_loaded
title: code loads a dependency's dependency
description: >-
  An entry point now loads a package that it does not declare, and that another dependency brings along. That works
  where the package manager hoists it, and fails under Yarn's Plug'n'Play. Add it to `dependencies`.
required_update: major
level: warn
groups: [loading]
query: |
  baseline {
    compared_runtime_entry {
      new_fault @finding {
        kind @filter(op: "=", value: ["indirect_dependency"])
      }
    }
  }
error_template: "`{{file}}` loads `{{path}}`, which only comes with another dependency"
witness:
  none: "it depends on the user's package manager"
