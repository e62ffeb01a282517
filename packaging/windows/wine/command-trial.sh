# Sourced: what a user does on the command line. $program is the folder that Reprise is in.

# reprise STATUS ARGUMENT... must end with that status, and leaves both of its outputs in $said.
reprise() {
  local expected=$1 status=0
  shift
  said=$(timeout 180 wine "$(windows_path "$program/reprise-cli.exe")" "$@" 2>&1 </dev/null) || status=$?
  printf '> reprise-cli %s\n%s\n' "$*" "$said" >>"$results/commands.log"
  ((status == expected)) || fail "reprise-cli $* ended with $status, not $expected: $said"
}

says() {
  [[ $said == *"$1"* ]] || fail "expected '$1' in: $said"
}

# in_bin COUNT: the Recycle Bin holds so many files, each with its record.
in_bin() {
  local items records
  items=$(find "$bin" -name '$R*' | wc -l) records=$(find "$bin" -name '$I*' | wc -l)
  ((items == $1 && records == $1)) || fail "the Recycle Bin holds $items files and $records records, not $1"
}

is_unchanged() {
  diff <(echo "$2") <(state_of "$1") || fail "$1 is not as it was"
}

# try_clean_up FOLDER BELOW scans the folder, trashes a copy that lies below it, repairs a playlist and undoes that.
try_clean_up() {
  local music=$1 album=$1/$2 before
  local kept=$album/Żółć\ 歌.flac copy=$album/old/Żółć\ 歌.mp3 playlist=$album/Вечер.m3u8
  tune 1 "$kept"
  tune 2 "$album/Other.flac"
  lossy_copy "$kept" "$copy"
  cp "$copy" "$scratch/copy.mp3"
  printf '#EXTM3U\r\nOther.flac\r\nold\\Żółć 歌.mp3\r\n' >"$playlist"
  before=$(state_of "$music")

  reprise 0 scan --format json "$(windows_path "$music")"
  says same-recording
  reprise 0 clean
  says "$(windows_path "$copy")"
  is_unchanged "$music" "$before"

  reprise 0 clean --yes
  [[ -f $kept && ! -e $copy ]] || fail "the wrong files are left in $album"
  in_bin 1
  cmp "$scratch/copy.mp3" "$bin"/\$R*
  [[ $(tail -c +29 "$bin"/\$I* | iconv -f UTF-16LE | tr -d '\0') == "$(windows_path "$copy")" ]] ||
    fail "the Recycle Bin's record does not name the copy"
  cmp "$playlist" <(printf '#EXTM3U\r\nOther.flac\r\nŻółć 歌.flac\r\n')

  reprise 0 undo
  is_unchanged "$music" "$before"
  in_bin 0
}

# Has another Windows program hold the file open until let_go.
hold_open() {
  local answer
  coproc holder {
    wine "$(windows_path "$program/runtime/bin/java.exe")" -cp 'C:\tools' app.reprise.packaging.HoldOpen "$(windows_path "$1")"
  }
  holder_process=$holder_PID
  read -r -t 60 answer <&"${holder[0]}" && [[ $answer == Holding* ]] || fail "$1 could not be held open"
}

let_go() {
  exec {holder[1]}>&-
  wait "$holder_process"
}

try_open_files() {
  local music=$1 before held
  tune 3 "$music/Song.flac"
  lossy_copy "$music/Song.flac" "$music/Playing.mp3"
  printf 'Playing.mp3\r\n' >"$music/List.m3u"
  before=$(state_of "$music")

  reprise 0 scan "$(windows_path "$music")"
  for held in Playing.mp3 List.m3u; do
    hold_open "$music/$held"
    reprise 1 clean --yes
    says "$held"
    says 'it is open in another program'
    is_unchanged "$music" "$before"
    in_bin 0
    let_go
  done

  reprise 0 clean --yes
  in_bin 1
  reprise 0 undo
  is_unchanged "$music" "$before"
}
