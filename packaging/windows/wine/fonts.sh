# Sourced: free fonts in place of those that Windows has and Wine lacks.

windows_settings='HKLM\Software\Microsoft\Windows NT\CurrentVersion'

# Java could not open them, as they lie outside drive C:.
hide_system_fonts() {
  export FONTCONFIG_FILE=$scratch/fonts.conf
  echo "<fontconfig><cachedir>$scratch/font-cache</cachedir></fontconfig>" >"$FONTCONFIG_FILE"
}

add_fonts() {
  add_font 'Liberation Sans' liberation/LiberationSans-Regular.ttf
  add_font 'Liberation Sans Bold' liberation/LiberationSans-Bold.ttf
  add_font 'Droid Sans Fallback' droid/DroidSansFallbackFull.ttf
  # JavaFX writes in the font of message boxes, Segoe UI on Windows, and other scripts in those linked to Tahoma.
  set_value 'HKCU\Control Panel\Desktop\WindowMetrics' MessageFont REG_BINARY "$(logfont 'Liberation Sans')"
  set_value "$windows_settings\\FontLink\\SystemLink" Tahoma REG_MULTI_SZ 'DroidSansFallbackFull.ttf,Droid Sans Fallback'
}

add_font() {
  cp "/usr/share/fonts/truetype/$2" "$c/windows/Fonts"
  set_value "$windows_settings\\Fonts" "$1 (TrueType)" REG_SZ "${2##*/}"
}

set_value() {
  quietly fonts wine reg add "$1" /v "$2" /t "$3" /d "$4" /f
}

# A LOGFONTW in hexadecimal: 12 pixels high, of normal weight, and named in 32 wide characters.
logfont() {
  local i
  printf F4FFFFFF000000000000000000000000900100000000000000000000
  for ((i = 0; i < 32; i++)); do
    printf %02X00 "'${1:i:1}"
  done
}
