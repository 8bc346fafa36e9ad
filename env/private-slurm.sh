#!/usr/bin/env bash
# Usage: private-slurm.sh COMMAND...
# Runs a command beside a Slurm of its own: slurmctld and two slurmd. Needs root.
# The daemons ask for no credentials, so they get a private network with only loopback
# addresses. They also get private process ids, and so end when the command does.
set -euo pipefail

if [ $$ -ne 1 ] || [ "${1:-}" != --inside ]; then
    [ "$(id -u)" -eq 0 ] || { echo 'private-slurm: needs root' >&2 && exit 1; }
    exec unshare --net --pid --fork --kill-child --mount-proc "$0" --inside "$@"
fi
shift
ip link set lo up
ip addr add 127.0.0.2/8 dev lo # name look-ups fail with 127.0.0.1 alone

state=$(mktemp -d)
trap 'rm -rf "$state"' EXIT
unset "${!SBATCH_@}" "${!SLURM_@}" # a real cluster's settings do not apply here
export SLURM_CONF=$state/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=private
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmUser=root
AuthType=auth/none
CredType=cred/none
MpiDefault=none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
StateSaveLocation=$state/controller
SlurmctldPidFile=$state/controller.pid
SlurmdSpoolDir=$state/%n
SlurmdPidFile=$state/%n.pid
NodeName=one NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 Port=17001 CPUs=1
NodeName=two NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 Port=17002 CPUs=1
PartitionName=work Nodes=one,two Default=YES State=UP
CONF

slurmctld -D >>"$state/log" 2>&1 &
slurmd -D -N one >>"$state/log" 2>&1 &
slurmd -D -N two >>"$state/log" 2>&1 &
for _ in {1..60}; do
    if [ "$(sinfo --noheader --states idle --format %D 2>/dev/null)" = 2 ]; then
        "$@"
        exit
    fi
    sleep 1
done
tail -n 30 "$state/log" >&2
echo 'private-slurm: the nodes did not come up' >&2
exit 1
