name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  offline-packages:
    name: Lint, types, and every test on the offline packages
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/node
      - run: bash .ci/run

  current-packages:
    name: Elm ${{ matrix.elm }} on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        elm: [0.19.1, 0.19.2, 0.19.3]
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/node
      - run: npm ci --no-audit --no-fund

      - name: Install Elm ${{ matrix.elm }}
        env:
          RELEASE: ${{ matrix.elm }}-${{ matrix.elm == '0.19.1' && '6' || '0' }}
        run: |
          mkdir "$RUNNER_TEMP/elm" && cd "$RUNNER_TEMP/elm"
          echo '{}' > package.json
          npm install --no-audit --no-fund --ignore-scripts "elm@$RELEASE"
          compiler=$(node -p "
            const name = process.platform === 'win32' ? 'elm.exe' : 'elm';
            require.resolve('@elm_binaries/' + process.platform + '_' + process.arch + '/' + name)")
          echo "PARCEL_ELM_TEST_COMPILER=$compiler" >> "$GITHUB_ENV"
          echo "ELM_HOME=$RUNNER_TEMP/elm-home" >> "$GITHUB_ENV"

      # Google Chrome, which every runner has, refuses to load an extension from the command line.
      - name: Install Chromium
        run: |
          npx playwright-core install --no-shell chromium
          echo "CHROMIUM_PATH=$(node -p "require('playwright-core').chromium.executablePath()")" >> "$GITHUB_ENV"

      - name: Run every test
        if: runner.os != 'Windows'
        env:
          PARCEL_ELM_TEST_FULL_BUILDS: 1
        run: npm test

      - name: Run the tests that do not assume Unix
        if: runner.os == 'Windows'
        env:
          # Test projects link to the checkout, so they go on its drive.
          TEMP: ${{ runner.temp }}
          TMP: ${{ runner.temp }}
        run: grep '^[^#]' .github/windows-tests.txt | xargs npm test --
