# expect WHAT COMMAND...: stops the script unless the command succeeds.
expect() {
  local what=$1
  shift
  "$@" || { echo "FAILED: $what" >&2; exit 1; }
  echo "ok: $what"
}
