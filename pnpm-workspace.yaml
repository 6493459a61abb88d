packages:
  - .
  - cli
  - plugins/*
  - scripts
  - shared/*
  - skills/*
  - test

# The tools run on the Node that is a dev dependency, whichever one runs pnpm.
nodeVersion: 24.21.0

# Only `node` needs its install script. OpenClaw finishes its own set-up when it first runs.
allowBuilds:
  node: true
  openclaw: false
  "@google/genai": false
  "@foundry-rs/anvil": false
  koffi: false
  protobufjs: false
  tree-sitter-bash: false
  tree-sitter-javascript: false
  tree-sitter-python: false
  tree-sitter-typescript: false

permissions:
  openclaw:
    skills: false

# One of the XMTP SDK's dependencies would bring a second copy of its 220 MB of binaries.
overrides:
  "@xmtp/node-bindings": 1.9.1
