# expect WHAT COMMAND...: stops the script unless the command succeeds.
expect() {
  local what=$1
  shift
  "$@" || { echo "FAILED: $what" >&2; exit 1; }
  echo "ok: $what"
}

# copy_checkout FOLDER: what a clone would have, with the changes not yet committed.
copy_checkout() {
  git ls-files -z --cached --others --exclude-standard | tar --null -T - -cf - | tar -xf - -C "$1"
}
