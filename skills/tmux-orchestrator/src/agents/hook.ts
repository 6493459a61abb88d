/** Notes an event in `last`, for a run whose folder is `$run`. */
export const NOTE_EVENT = 'note() { echo "$(date +%s) $1" > "$run/.$$" && mv -f "$run/.$$" "$run/last"; }';

/**
 * What an agent runs on each event, with the event's name as its argument and its JSON on stdin.
 * It prints nothing and never fails, since an agent acts on both.
 */
export const HOOK = `run=\${0%/*}
${NOTE_EVENT}
{
  event=$1
  case $event in
    UserPromptSubmit | Stop | StopFailure) cat > "$run/.$$" && mv -f "$run/.$$" "$run/$event.json" ;;
    *) cat ;;
  esac
  [ "$event" = Stop ] && grep -q '"background_tasks":\\[{' "$run/Stop.json" && event=Paused
  note "$event"
  [ "$event" = UserPromptSubmit ] && printf . >> "$run/prompts"
} >/dev/null 2>&1
exit 0
`;
