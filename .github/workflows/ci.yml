# The tests and the wheels on the three systems. `.ci/run` does more, on Linux alone.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.14t", "3.15"]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      REGEXKIT_REQUIRE_NATIVE: "1"
      # The manual's examples and some of the commands' tests are written for a POSIX shell.
      TESTS: ${{ matrix.os == 'windows-latest' && 'tests/matching tests/grep tests/audit' || 'tests' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install --editable '.[test]'
      - run: |
          read -ra tests <<<"$TESTS"
          for backend in native python; do
              REGEXKIT_BACKEND=$backend python -m pytest -q -n auto --dist worksteal "${tests[@]}"
          done

  wheels:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: pipx run cibuildwheel --output-dir dist
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-${{ matrix.os }}
          path: dist

  source-and-pure-wheel:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: pipx run build
        env:
          REGEXKIT_PURE: "1"
      - uses: actions/upload-artifact@v4
        with:
          name: source-and-pure-wheel
          path: dist
