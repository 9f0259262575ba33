#!/usr/bin/env bash
# Start a one-node Slurm on loopback, run the example on it, and compare the sets with a local run's.
# With `--exec COMMAND...`, run that command beside this Slurm instead.
# It needs root, Debian's slurm-wlm and munge, and sonotherm[slurm] on the PATH.
set -euo pipefail
state=$(mktemp -d)
chmod 755 "$state"
daemons=()
trap 'kill "${daemons[@]}" 2>/dev/null; wait; rm -rf "$state"' EXIT
export SLURM_CONF=$state/slurm.conf
node=$(hostname -s)

cat >"$SLURM_CONF" <<CONF
ClusterName=local
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=${SLURM_PORT:-16817}
SlurmdPort=$((${SLURM_PORT:-16817} + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MinJobAge=3600
NodeName=$node NodeAddr=127.0.0.1 CPUs=4 RealMemory=8000
PartitionName=main Nodes=ALL Default=YES State=UP
CONF

# Inside a job the plugin clears the SLURM_ variables, and with them the place of this configuration.
mkdir "$state/bin"
for tool in srun scontrol sacct squeue; do
  printf '#!/bin/sh\nSLURM_CONF=%s exec %s "$@"\n' "$SLURM_CONF" "$(command -v $tool)" >"$state/bin/$tool"
  chmod +x "$state/bin/$tool"
done
PATH=$state/bin:$PATH

mungekey --create --keyfile="$state/munge.key"
munged --foreground --force --key-file="$state/munge.key" --socket="$state/munge.socket" \
  --pid-file="$state/munged.pid" --seed-file="$state/munge.seed" >"$state/munged.log" 2>&1 &
daemons+=($!)
sleep 1
slurmctld -D >"$state/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N "$node" >"$state/slurmd.log" 2>&1 &
daemons+=($!)
for attempt in $(seq 30); do
  [ "$(sinfo -h -o %t 2>/dev/null)" = idle ] && break
  [ "$attempt" -lt 30 ] || { tail "$state"/*.log; exit 1; }
  sleep 1
done

if [ "${1:-}" = --exec ]; then
  "${@:2}"
  exit
fi

for place in cluster local; do sonotherm init "$state/$place" --example >/dev/null; done
# This Slurm keeps no accounts, so the jobs' states come from squeue.
sonotherm run --workspace "$state/cluster" --profile slurm "$@" -- --slurm-status-command squeue
sonotherm verify --workspace "$state/cluster"
sonotherm run --workspace "$state/local" "$@" >/dev/null 2>&1
diff -r "$state/cluster/registry" "$state/local/registry"
echo "$(squeue -h -t all | wc -l) submissions gave the same sets as a local run, to the byte."
