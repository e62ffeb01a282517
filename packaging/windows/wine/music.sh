# Sourced: the music of the trials.

# tune SEED FILE writes 20 s of plucked notes.
tune() {
  local notes=() i
  RANDOM=$1
  for ((i = 0; i < 50; i++)); do
    notes+=(: synth 0.4 pluck "%$((RANDOM % 30 - 20))" pluck "%$((RANDOM % 30 - 20))" gain -6)
  done
  mkdir -p "$(dirname "$2")"
  sox -R -r 44100 -c 2 -n -b 16 "$2" "${notes[@]:1}"
}

# lossy_copy FROM TO
lossy_copy() {
  mkdir -p "$(dirname "$2")"
  sox -R "$1" -C 96 "$2"
}

# The name, bytes and time of every file in a folder.
state_of() {
  (cd "$1" && find . -type f -exec sha256sum {} + -printf '%p %Ts\n' | sort)
}

windows_path() {
  local below=${1#"$c"}
  echo "C:${below//\//\\}"
}
