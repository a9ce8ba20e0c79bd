#!/usr/bin/env bash
# Succeeds once the server takes connections. It does not log in, because the password may have been changed.
set -euo pipefail

exec 3<>/dev/tcp/127.0.0.1/7687
exec 4<>/dev/tcp/127.0.0.1/7474
