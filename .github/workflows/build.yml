name: Test and build

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    env:
      CLASSROOM_ELECTRON: official
      CSC_IDENTITY_AUTO_DISCOVERY: false
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - name: Install the system packages, and let Chromium's sandbox start
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb openbox xdotool assimp-utils admesh poppler-utils libgtk-3-0t64 libnss3 libasound2t64 libgbm1
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - name: Make the screen large enough for the window tests
        if: runner.os == 'Windows'
        run: Set-DisplayResolution -Width 1920 -Height 1080 -Force
      # The browser tests are for Debian's own browsers, and have a job of their own.
      - run: npm ci --ignore-scripts
      - run: npm run typecheck && npm run lint
      - run: npm test && npm run test:long && npm run test:install
      - run: npm run dist
      - uses: actions/upload-artifact@v4
        with:
          name: 3d-classroom-${{ runner.os }}
          path: release/3d-classroom-*

  browsers:
    runs-on: ubuntu-latest
    container: node:24-bookworm
    timeout-minutes: 20
    env:
      CLASSROOM_ELECTRON: official
    steps:
      - uses: actions/checkout@v4
      - run: npm run test:browsers
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist/web

  publish:
    if: github.event_name == 'workflow_dispatch'
    needs: browsers
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
