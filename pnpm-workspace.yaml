packages:
  - .
  - cli
  - scripts
  - shared/*
  - skills/*
  - test

# Only `node` needs its install script. OpenClaw finishes its own set-up when it first runs.
allowBuilds:
  node: true
  openclaw: false
  "@google/genai": false
  koffi: false
  protobufjs: false

permissions:
  openclaw:
    skills: false
