#!/bin/sh
# Usage, as root: apt-install.sh 'SERVICE...' PACKAGE...
# Installs packages, removes none, and keeps the named services from starting, now or at boot.
set -eu
services=$1
shift

# Debian starts no service while this file says 101. An administrator's own file is left alone.
policy=/usr/sbin/policy-rc.d
finish() {
  [ -z "${wrote_policy-}" ] || rm -f "$policy"
  for service in $services; do
    [ ! -e "/etc/init.d/$service" ] || update-rc.d "$service" disable
  done
}
trap finish EXIT
trap 'exit 130' INT TERM HUP
if [ ! -e "$policy" ]; then
  wrote_policy=yes
  printf '#!/bin/sh\nexit 101\n' >"$policy"
  chmod +x "$policy"
fi

export DEBIAN_FRONTEND=noninteractive
# One broken source need not stop an install from the others.
apt-get update -q || true
apt-get install -q -y --no-install-recommends --no-remove -o DPkg::Lock::Timeout=300 "$@"
