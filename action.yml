name: annolint
description: Check Japanese annotated corpora (KNP, CaboCha, GDA, CSJ), and annotate the findings.
inputs:
  paths:
    description: Files or folders, one on each line.
    default: .
  since:
    description: Report only what is new against this commit. Needs `fetch-depth` 0 in the checkout.
    default: ""
  sarif:
    description: Also write a SARIF report to this file.
    default: ""
  args:
    description: Further flags for `annolint check`, separated by spaces.
    default: ""
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v5
      with:
        python-version: "3.11"
        update-environment: false
    - shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: '"$PYTHON" -m pip install --quiet --target "$RUNNER_TEMP/annolint" "$GITHUB_ACTION_PATH"'
    # Inputs travel as variables, so that a branch or file name is never run as shell code.
    - shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
        PATHS: ${{ inputs.paths }}
        SINCE: ${{ inputs.since }}
        SARIF: ${{ inputs.sarif }}
        ARGS: ${{ inputs.args }}
      run: |
        read -r -a flags <<< "$ARGS"
        if [ -n "$SINCE" ]; then flags+=("--since=$SINCE"); fi
        if [ -n "$SARIF" ]; then flags+=("--report=sarif=$SARIF"); fi
        flags+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then flags+=("$path"); fi
        done <<< "$PATHS"
        PYTHONPATH="$RUNNER_TEMP/annolint" "$PYTHON" -P -m validator check --format github "${flags[@]}"
