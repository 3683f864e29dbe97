#!/bin/sh
# Usage: try-slurm.sh PRIMEFFT
# Runs the Slurm recipe of docs/benchmarks.md, with a small sweep, on a one-node cluster of its own, and checks that the
# merged shards equal a sweep done in one go. It needs Debian and root (or sudo), so it is no part of CI.
# The cluster lives in a temporary folder and in its own network and process namespaces: it reaches no other Slurm,
# nothing can reach it, and no daemon or job outlives the script. Debian's packages also enable their own services.
set -eu
here=$(cd "$(dirname "$0")" && pwd)

# In place of the manual's sizes. Without times, two sweeps give the same bytes.
small_sweep='--sizes 2..400 --backends auto,rader-fft,chirpz --no-timing'
patience_seconds=300

fail() {
  echo "try-slurm.sh: $*" >&2
  exit 1
}

if [ "${1:-}" != --inside ]; then
  if [ $# != 1 ] || [ ! -f "$1" ] || [ ! -x "$1" ]; then
    echo "usage: try-slurm.sh PRIMEFFT   (the program, such as build/primefft)" >&2
    exit 2
  fi
  "$here/setup.sh" slurm
  set -- unshare --net --uts --pid --mount-proc --kill-child "$here/try-slurm.sh" --inside "$(realpath "$1")"
  if [ "$(id -u)" = 0 ]; then exec "$@"; else exec sudo "$@"; fi
fi
[ $$ = 1 ] || fail "--inside is for the script's own use"

# Linux ends every process of the namespace when this one, its first, exits.
work=$(mktemp -d)
finish() {
  [ $? = 0 ] || tail -n 10 "$work"/*.log "$work"/sweep/slurm-*.out >&2 || true
  rm -rf "$work"
}
trap finish EXIT
trap 'exit 1' INT TERM HUP

# wait_until WHAT COMMAND...
wait_until() {
  what=$1 deadline=$(($(date +%s) + patience_seconds))
  shift
  until "$@"; do
    [ "$(date +%s)" -lt "$deadline" ] || fail "waited $patience_seconds s for $what"
    sleep 1
  done
}
node_is_idle() { [ "$(sinfo --noheader --format %t)" = idle ]; }
queue_is_empty() { queue=$(squeue --noheader) && [ -z "$queue" ]; }

start_cluster() {
  hostname localhost
  ip link set lo up
  ip address add 127.0.0.2/8 dev lo # with 127.0.0.1 alone, glibc resolves no name for Slurm
  chmod 755 "$work"                 # munged wants its socket open to all
  mkdir "$work/state" "$work/spool"
  cat >"$SLURM_CONF" <<END
ClusterName=primefft
SlurmctldHost=localhost
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/pgid
SchedulerParameters=batch_sched_delay=0,sched_interval=1
MailProg=/bin/true
NodeName=localhost CPUs=1
PartitionName=only Nodes=localhost Default=YES
END
  mungekey --create --keyfile "$work/munge.key"
  munged --key-file "$work/munge.key" --socket "$work/munge.socket" --pid-file "$work/munged.pid" \
    --seed-file "$work/munged.seed" --log-file "$work/munged.log"
  slurmctld -D >"$work/slurmctld.log" 2>&1 &
  slurmd -D >"$work/slurmd.log" 2>&1 &
  wait_until "the node" node_is_idle
}

# recipe NUMBER: that shell block of the manual's section on Slurm.
recipe() {
  awk -v wanted="$1" '/^```/ { inside = $0 == "```sh"; count += inside && section; next }
                      !inside && /^#/ { section = $0 == "### Slurm" }
                      section && inside && count == wanted' "$here/../docs/benchmarks.md" | grep . ||
    fail "docs/benchmarks.md has no block $1 under the heading Slurm"
}

# submit_and_check NUMBER WHAT
submit_and_check() {
  recipe "$1" >submit.sh
  sh -e submit.sh
  wait_until "the jobs" queue_is_empty
  if scontrol --oneliner show job | grep -v 'JobState=COMPLETED'; then fail "$2: those jobs did not complete"; fi
  cmp results/all.csv whole.csv || fail "$2: the merged shards differ from one sweep"
  echo "$2: the merged shards equal one sweep, in all $(($(wc -l <whole.csv) - 1)) rows."
}

unset SLURM_CLUSTERS SBATCH_PARTITION
export SLURM_CONF="$work/slurm.conf" PATH="$work/bin:$PATH:/usr/sbin"
mkdir "$work/bin" "$work/sweep"
ln -s "$2" "$work/bin/primefft"
cd "$work/sweep"

recipe 1 | sed "s/--sizes [^ ]*/$small_sweep/" >sweep.sh
grep -q -F -e "$small_sweep" sweep.sh || fail "the recipe has no --sizes to replace"
# shellcheck disable=SC2086 # one word for each option
primefft bench $small_sweep --out unsorted.csv >/dev/null
primefft merge unsorted.csv --out - >whole.csv 2>/dev/null

start_cluster
sinfo --version
submit_and_check 2 "The job array"

# Two tasks as a time limit leaves them: one cut short after its first problem, and one that never began.
head -n 4 results/shard-7-of-32.csv >results/shard-7-of-32.csv.partial
rm results/shard-7-of-32.csv results/shard-19-of-32.* results/all.*
submit_and_check 3 "Two tasks again"
