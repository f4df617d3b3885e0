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
    description: Further flags for `annolint check`, separated by spaces or line ends.
    default: ""
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v6
      with:
        python-version: "3.11"
        update-environment: false
    - uses: actions/cache@v5
      with:
        path: ${{ runner.temp }}/annolint-cache
        key: annolint-${{ runner.os }}-${{ github.job }}-${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: annolint-${{ runner.os }}-${{ github.job }}-
    # The job's environment is left alone, so in a container this Python must be told where its library is.
    - shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        export LD_LIBRARY_PATH="$(dirname "$PYTHON")/../lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
        "$PYTHON" -P -m pip install --quiet --target "$RUNNER_TEMP/annolint" "$GITHUB_ACTION_PATH"
    # Inputs travel as variables, so that a branch or file name is never run as shell code.
    - shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
        PATHS: ${{ inputs.paths }}
        SINCE: ${{ inputs.since }}
        SARIF: ${{ inputs.sarif }}
        ARGS: ${{ inputs.args }}
      run: |
        export LD_LIBRARY_PATH="$(dirname "$PYTHON")/../lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
        export ANNOLINT_CACHE_DIR="${ANNOLINT_CACHE_DIR:-$RUNNER_TEMP/annolint-cache}"
        IFS=$' \t\r\n' read -r -d '' -a flags <<< "$ARGS" || true
        if [ -n "$SINCE" ]; then flags+=("--since=$SINCE"); fi
        if [ -n "$SARIF" ]; then flags+=("--report=sarif=$SARIF"); fi
        flags+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then flags+=("$path"); fi
        done <<< "$PATHS"
        PYTHONPATH="$RUNNER_TEMP/annolint" "$PYTHON" -P -m validator check --format github "${flags[@]}"
