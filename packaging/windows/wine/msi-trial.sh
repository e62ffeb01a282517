# Sourced: installing, upgrading and removing the .msi.

menu_entries() {
  (cd "$c" && find ProgramData users -name '*.lnk')
}

try_msi() {
  local msi=$1 unpacked=$program database=$profile/AppData/Local/Reprise/reprise.db
  local program=$c/Program\ Files/Reprise entry='ProgramData/Microsoft/Windows/Start Menu/Programs/Reprise.lnk'
  cp "$msi" "$c/reprise.msi"
  quietly install wine msiexec /i 'C:\reprise.msi' /qn
  diff -r "$unpacked" "$program" || fail "the installed files are not those of the zip"
  [[ $(menu_entries) == "$entry" ]] || fail "expected one menu entry for all users, not: $(menu_entries)"
  tr -d '\0' <"$c/$entry" | grep -aqF 'C:\Program Files\Reprise\Reprise.exe' || fail "the menu entry is not the window's"
  try_clean_up "$profile/Music/Installed" Album

  local before
  before=$(state_of "$profile/AppData/Local/Reprise")
  quietly remove wine msiexec /x 'C:\reprise.msi' /qn
  [[ ! -e $program && -z $(menu_entries) ]] || fail "removing Reprise left its folder or its menu entry"
  [[ -s $database ]] || fail "removing Reprise took the database"
  is_unchanged "$profile/AppData/Local/Reprise" "$before"
}
