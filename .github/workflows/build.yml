name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: mvn --batch-mode --no-transfer-progress verify

  jars:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: shellcheck talweg packaging/build packaging/jars packaging/linux/launcher
      - run: packaging/jars
      - uses: actions/upload-artifact@v4
        with: { name: jars, path: target/dist/*.jar, if-no-files-found: error }

  app:
    needs: jars
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            jar: talweg-linux.jar
            window: target/dist/talweg/bin/talweg
            console: target/dist/talweg/bin/talweg
            installer: deb
            screen: xvfb-run --auto-servernum
          - os: windows-latest
            jar: talweg-windows.jar
            window: target/dist/talweg/talweg.exe
            console: target/dist/talweg/talweg-cli.exe
            installer: msi
          - os: macos-latest
            jar: talweg-mac-aarch64.jar
            window: target/dist/talweg.app/Contents/MacOS/talweg
            console: target/dist/talweg.app/Contents/MacOS/talweg
            installer: dmg
    runs-on: ${{ matrix.os }}
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - uses: actions/download-artifact@v4
        with: { name: jars, path: target/jars }
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y xvfb fakeroot libgtk-3-0 libxtst6

      - name: Solve from the checkout
        if: runner.os != 'Windows'
        run: ./talweg solve --example camel
      - name: Solve from the checkout on Windows
        if: runner.os == 'Windows'
        shell: cmd
        run: talweg.cmd solve --example camel

      # In a rehearsal the window solves its problem and closes, and the exit status tells whether it could.
      - name: Open the jar that Linux built
        run: ${{ matrix.screen }} java -Dtalweg.rehearsal=true -jar target/jars/${{ matrix.jar }}

      - run: packaging/build
      - name: Export figures from the app
        run: |
          for format in png svg pdf; do
            ${{ matrix.console }} plot --example camel -o "target/camel.$format"
            test -s "target/camel.$format"
          done
      - name: Open the app
        run: ${{ matrix.screen }} ${{ matrix.window }}
        env:
          JAVA_TOOL_OPTIONS: -Dtalweg.rehearsal=true
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.installer }}
          path: target/dist/*.${{ matrix.installer }}
