name: semver-witness
description: Fails when a package's version bump is too small for its API changes, and proves each break.
branding:
  icon: check-circle
  color: green

inputs:
  working-directory:
    description: The folder of the package or the workspace.
    default: "."
  baseline:
    description: A folder, a tarball, a release or a git ref. The last release by default.
    default: ""
  release-type:
    description: major, minor or patch. By default, what the version and the changesets declare.
    default: ""
  packages:
    description: Members of the workspace, one on each line. Every public one by default.
    default: ""
  arguments:
    description: More arguments of `semver-witness check`, one on each line, such as --deny=additions.
    default: ""
  fail:
    description: With false, a bump that is too small does not fail the step. An error always does.
    default: "true"

outputs:
  passed:
    description: true or false.
    value: ${{ steps.check.outputs.passed }}
  required-update:
    description: major, minor or patch. For a workspace, the largest of its packages.
    value: ${{ steps.check.outputs.required-update }}
  minimum-version:
    description: The smallest version that is enough. Empty where several packages were checked, or a finding is forbidden.
    value: ${{ steps.check.outputs.minimum-version }}
  json-file:
    description: The path of the JSON report.
    value: ${{ steps.check.outputs.json-file }}
  markdown-file:
    description: The path of the Markdown report, which fits a pull request comment.
    value: ${{ steps.check.outputs.markdown-file }}
  sarif-file:
    description: The path of the SARIF report.
    value: ${{ steps.check.outputs.sarif-file }}

runs:
  using: composite
  steps:
    - name: Build semver-witness
      shell: bash
      working-directory: ${{ github.action_path }}
      env:
        # The build needs the development dependencies, whatever the job has set.
        NODE_ENV: development
      run: npx -y pnpm@10 install --frozen-lockfile --reporter=silent
    - id: check
      name: Check the version
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs travel in the environment, so that no shell ever parses them.
      env:
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_RELEASE_TYPE: ${{ inputs.release-type }}
        INPUT_PACKAGES: ${{ inputs.packages }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
        INPUT_FAIL: ${{ inputs.fail }}
      run: node "$GITHUB_ACTION_PATH/scripts/github-action.mjs"
