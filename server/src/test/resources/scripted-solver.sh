# Stands in for the command line. The first line of the input says how to behave, and the second what memory to predict.
{ read -r behaviour; read -r predicted; } <"$2"
if [ "$1" = inspect ]; then
  [ "$behaviour" != broken ] || { echo "chordwise: $2, line 2: this is no number" >&2 && exit 2; }
  for word; do [[ $word != --picture=* ]] || echo "<svg><text>${2##*/}</text></svg>" >"${word#*=}"; done
  echo "{\"format\": \"sdpa\", \"schedule\": [{\"predictedBytes\": ${predicted:-1}}]}"
  exit
fi
trap 'echo state >checkpoint; echo "{\"status\": \"cancelled\"}"; exit 1' TERM
echo "$*" >&2
echo '{"iteration": 1}' >>progress
[[ $* != *--resume* ]] || behaviour=${behaviour/#waits/solves}
case $behaviour in
crashes) kill -SEGV $$ ;;
finds-the-disk-full) echo half >solution && echo "chordwise: solution: No space left on device" >&2 && exit 2 ;;
takes-memory) head -c 900M /dev/zero | tail | while :; do sleep 0.05; done ;;
writes-much) head -c 3M /dev/zero >solution ;;
esac
while [ "$behaviour" != solves ] && [ -d "$PWD" ]; do sleep 0.05; done
printf 'Ann 0\nBo 1\n' >solution
echo "{\"status\": \"optimal\", \"value\": 12, \"warnings\": [\"$2 is odd\"]}"
