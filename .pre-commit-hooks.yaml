- id: skill-lint
  name: Lint OpenClaw skills
  entry: clawkit lint --strict
  args: [skills]
  language: node
  pass_filenames: false
- id: skill-vet
  name: Vet OpenClaw skills
  entry: clawkit vet
  args: [skills]
  language: node
  pass_filenames: false
