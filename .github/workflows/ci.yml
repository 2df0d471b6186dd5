name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: |
          git config --global --add safe.directory '*'
          rustup component add clippy rustfmt
          apt-get update -qq
          apt-get install -qq python3-venv
      # The real graphs are other people's data, and not in the repository.
      - run: .ci/run --without-data
      # This check reads a database that changes daily, so .ci/run leaves it out.
      - run: target/ci/deny/bin/cargo-deny check advisories
