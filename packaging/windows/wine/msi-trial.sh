# Sourced: installing, upgrading and removing the .msi.

menu_entries() {
  (cd "$c" && find ProgramData users -name '*.lnk')
}

products_for_all_users() {
  wine reg query 'HKLM\Software\Classes\Installer\Products' /s </dev/null | grep -c 'ProductName.*Reprise' || true
}

# An installer of version 0.0.1, whose only file the real one must take away.
install_older_version() {
  local zip=reprise-0.0.1-windows-x86_64.zip
  mkdir "$c/Reprise"
  echo older >"$c/Reprise/older.txt"
  (cd "$c" && jar --create --no-manifest --file "$zip" Reprise)
  quietly msi "$checkout/packaging/windows/make-msi" "$c/$zip"
  quietly install wine msiexec /i "C:\\${zip%.zip}.msi" /qn
  [[ -f $program/older.txt ]] || fail "the older version was not installed"
}

try_msi() {
  local msi=$1 unpacked=$program database=$profile/AppData/Local/Reprise/reprise.db
  local program=$c/Program\ Files/Reprise entry
  install_older_version
  cp "$msi" "$c/reprise.msi"
  quietly install wine msiexec /i 'C:\reprise.msi' /qn
  diff -r "$unpacked" "$program" || fail "the installed files are not those of the zip"
  [[ $(products_for_all_users) == 1 ]] || fail "Reprise is not installed once for all users"
  # Wine puts it in the user's own Start menu, whoever the installation is for.
  entry=$(menu_entries)
  [[ $entry == */Start\ Menu/Programs/Reprise.lnk && $entry != *$'\n'* ]] || fail "expected one menu entry, not: $entry"
  tr -d '\0' <"$c/$entry" | grep -aqF 'C:\Program Files\Reprise\Reprise.exe' || fail "the menu entry is not the window's"
  try_clean_up "$profile/Music/Installed" Album

  local before
  before=$(state_of "$profile/AppData/Local/Reprise")
  quietly remove wine msiexec /x 'C:\reprise.msi' /qn
  [[ ! -e $program && -z $(menu_entries) ]] || fail "removing Reprise left its folder or its menu entry"
  [[ $(products_for_all_users) == 0 ]] || fail "Windows still lists Reprise"
  [[ -s $database ]] || fail "removing Reprise took the database"
  is_unchanged "$profile/AppData/Local/Reprise" "$before"
}
