id: forgotten_export
title: type is named but not exported
description: >-
  Users cannot write down a type that no entry point exports. Export it, or write it out where it is used.
about: version
required_update: forbidden
level: deny
query: |
  current {
    surface {
      own_mention @finding {
        declaration {
          exported @filter(op: "=", value: [false])
          kind @filter(op: "one_of", value: ["class", "enum", "interface", "alias"])
          # Only the package's own have a span. Mentions with one underline and one message are one finding.
          span @underline
        }
      }
    }
  }
error_template: "the API names `{{name}}`, which no entry point exports"
witness:
  none: "nothing has changed that a program could show"
