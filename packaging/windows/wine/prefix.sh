# Sourced: a Windows of its own for each run.

# Without the overrides, Wine would download .NET and a browser, and write to the real desktop's menu.
export WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe='

# new_prefix NAME sets $WINEPREFIX, $c to its drive C:, $profile to its user's folder and $bin to the Recycle Bin.
new_prefix() {
  stop_wine
  export WINEPREFIX=$scratch/$1
  c=$WINEPREFIX/drive_c
  mkdir -p "$c" "$scratch/home"
  hide_system_fonts
  cd "$scratch"
  HOME=$scratch/home quietly wineboot wine winecfg -v win10
  add_fonts
  stop_wine

  # Drive Z: is the whole machine, and Music and its neighbours are links to the home folder.
  find "$WINEPREFIX/dosdevices" -type l ! -name c: -delete
  find "$c/users" -type l -delete -exec mkdir {} \;
  profile=$(find "$c/users" -mindepth 1 -maxdepth 1 ! -name Public)
  # Windows makes this folder when its user first deletes a file.
  bin=$c/\$Recycle.Bin/S-1-5-21-0-0-0-1000
  mkdir -p "$bin"
  cd "$c"
  # Otherwise Wine shuts down and starts again between two commands.
  wineserver --persistent
  quietly wineboot wine cmd /c ver
}

# Ends the programs of this prefix only.
stop_wine() {
  if [[ ${WINEPREFIX:-} == "$scratch"/* ]]; then
    wineserver --kill || true
    wineserver --wait
  fi
}
