# yaml-language-server: $schema=../schemas/lint.schema.json
id: option_widened
title: option accepts more
description: >-
  An option accepts values that it did not before. Users who write options are unaffected. Those who read them back, as
  from `client.options`, and rely on the old type no longer compile. An option that also accepts less is denied for
  that.
required_update: major
level: warn
groups: [growth]
takes_over:
  - member_type_widened
  - member_became_optional
  - produced_type_widened
  - return_type_widened
  - function_became_async
  - required_parameter_added
  - this_parameter_added
  - parameter_became_required
  - parameter_type_narrowed
query:
  - |
    baseline {
      compared @finding {
        in_option @filter(op: "=", value: [true])
      }
    }
  - |
    current {
      compared {
        ... on Parameter @finding {
          in_option @filter(op: "=", value: [true])
        }
      }
    }
  - |
    current {
      compared {
        ... on ThisParameter @finding {
          in_option @filter(op: "=", value: [true])
        }
      }
    }
