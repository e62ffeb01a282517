name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-15-intel, macos-15]
        include:
          # The package needs at least the libraries that it was built against, so it is built on an older system.
          - os: ubuntu-24.04
            container: debian:12
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install what the tests and checks need
        if: runner.os == 'Linux'
        run: |
          apt-get update
          apt-get install -y maven dpkg-dev libgtk-3-0 libasound2 libxtst6 fonts-dejavu-core appstream desktop-file-utils
      - name: Test and package
        run: mvn -B --no-transfer-progress -Pinstaller verify

      - name: Install, try and uninstall the .deb
        if: runner.os == 'Linux'
        run: |
          apt-get install -y ./target/reprise_*.deb
          desktop-file-validate /usr/share/applications/zz-reprise.desktop
          appstreamcli validate --no-net /usr/share/metainfo/app.reprise.Reprise.metainfo.xml
          packaging/try-installed reprise
          apt-get purge -y reprise
          test ! -e /opt/reprise
          test -f ~/.local/share/reprise/reprise.db
      - name: Mount and try the .dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach target/*.dmg -mountpoint /Volumes/Reprise
          packaging/try-installed /Volumes/Reprise/Reprise.app/Contents/MacOS/Reprise

      - uses: actions/upload-artifact@v7
        with:
          name: reprise-${{ matrix.os }}
          if-no-files-found: error
          path: |
            target/*.deb
            target/*.tar.gz
            target/*.zip
            target/*.dmg
      - uses: actions/upload-artifact@v7
        if: runner.os == 'Windows'
        with:
          name: trial-music
          path: target/installer/trial/music

  msi:
    needs: installer
    runs-on: ubuntu-24.04
    container: debian:12
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: reprise-windows-2022
          path: target
      - run: apt-get update && apt-get install -y wixl unzip
      - run: packaging/windows/make-msi target/reprise-*.zip
      - uses: actions/upload-artifact@v7
        with:
          name: reprise-msi
          if-no-files-found: error
          path: target/*.msi

  try-msi:
    needs: msi
    runs-on: windows-2022
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: reprise-msi
          path: target
      - uses: actions/download-artifact@v8
        with:
          name: trial-music
          path: target/installer/trial/music
      - name: Install, try and uninstall the .msi
        run: |
          $msi = (Get-Item target/*.msi).FullName
          Start-Process msiexec -Wait -ArgumentList '/i', $msi, '/qn'
          # A runner's Recycle Bin has no folder for its user until the shell has made one.
          Add-Type -AssemblyName Microsoft.VisualBasic
          $first = New-Item "$env:USERPROFILE/first.txt"
          [Microsoft.VisualBasic.FileIO.FileSystem]::DeleteFile($first.FullName, 'OnlyErrorDialogs', 'SendToRecycleBin')
          & "$env:ProgramFiles/Git/bin/bash.exe" packaging/try-installed "$env:ProgramFiles/Reprise/reprise-cli.exe"
          if ($LASTEXITCODE) { throw 'The trial failed' }
          Start-Process msiexec -Wait -ArgumentList '/x', $msi, '/qn'
          if (-not (Test-Path "$env:LOCALAPPDATA/Reprise/reprise.db")) { throw 'Uninstalling took the database' }

  newest-java:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: |
            25
            17
          cache: maven
      - run: sudo apt-get update && sudo apt-get install -y libgtk-3-0t64 fonts-dejavu-core
      - name: Compile on Java 17 and test on 25
        run: mvn -B --no-transfer-progress test -Djvm="$JAVA_HOME_25_X64/bin/java"
