name: clawkit
description: Lint OpenClaw skills as ClawHub and OpenClaw will read them, and vet them for harm
inputs:
  path:
    description: A skill, a plugin, or a folder of them
    default: skills
  strict:
    description: Fail on the linter's warnings too
    default: "true"
  trust-config:
    description: Use the repository's .skill-lint.json. Set it to false where a pull request's author is not trusted
    default: "true"
  fail-on:
    description: The scanner's answer that fails the job, block or review
    default: block
runs:
  using: composite
  steps:
    - shell: bash
      env:
        SKILLS: ${{ inputs.path }}
        STRICT: ${{ inputs.strict }}
        FAIL_ON: ${{ inputs.fail-on }}
        TRUST_CONFIG: ${{ inputs.trust-config }}
      run: |
        clawkit() { INIT_CWD=$PWD node "$GITHUB_ACTION_PATH/scripts/run.mjs" start "$@"; }
        flags=(--format github)
        if [ "$STRICT" = true ]; then flags+=(--strict); fi
        if [ "$TRUST_CONFIG" != true ]; then flags+=(--ignore-config); fi
        config=$(mktemp)
        trap 'rm -f "$config"' EXIT
        case "$FAIL_ON" in
          block) echo '{}' > "$config" ;;
          review) echo '{"maxRiskScore": 20}' > "$config" ;;
          *) echo "::error::fail-on must be block or review"; exit 2 ;;
        esac
        status=0
        clawkit lint "${flags[@]}" -- "$SKILLS" || status=$?
        clawkit vet --config "$config" -- "$SKILLS" || status=$?
        exit "$status"
