# Sourced: the window. $program is the folder that Reprise is in.

# try_window FOLDER PICTURE opens the window on a new folder with one duplicate, and reads the result off a screenshot.
try_window() {
  local music=$1 picture=$2 process deadline=$((SECONDS + 120))
  tune 4 "$music/Evening.flac"
  lossy_copy "$music/Evening.flac" "$music/Evening.mp3"
  wine "$(windows_path "$program/Reprise.exe")" "$(windows_path "$music")" >"$results/window.log" 2>&1 </dev/null &
  process=$!
  until shows_duplicate "$picture"; do
    ((SECONDS < deadline)) || fail "the window did not show the duplicate in legible text; see $picture"
    sleep 2
  done
  quietly close wine taskkill /im Reprise.exe
  timeout 30 tail --pid="$process" -f /dev/null || fail "Reprise went on after its window was closed"
  wait "$process" || fail "the window ended with status $?"
}

# The scan has ended, and the waveforms are drawn.
shows_duplicate() {
  local text
  import -window root "$1"
  text=$(convert "$1" -resize 200% png:- | OMP_THREAD_LIMIT=1 tesseract - - --psm 11 2>/dev/null)
  [[ ${text,,} == *'same recording'* && $text == *Evening.mp3* && $text != *Reading* && $text != *'as soon as'* ]]
}
