#!/bin/sh
# Usage: test_page.sh PRIMEFFT [REPORT...]
# In headless Chromium, at desktop and phone width, user.html uses a report of made-up rows, and limits.html measures
# reports of stored runs. Given the folders of other reports, it measures those instead.
# Without Chromium it ends with status 77, which CTest shows as skipped.
set -eu
command -v chromium >/dev/null || exit 77
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

program=$1 here=$(cd "$(dirname "$0")" && pwd)
shift
cp "$here/user.html" "$here/limits.html" "$work"

# Chromium's sandbox does not start as root or in most containers. The browser opens only these files, and no name
# resolves for it.
browse() {
  HOME=$work chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --disable-background-networking \
    --disable-component-update --host-resolver-rules='MAP * ~NOTFOUND' --allow-file-access-from-files \
    --user-data-dir="$work/profile" --dump-dom "file://$work/$1" >"$work/seen.html" 2>"$work/log" || true
  grep -o '<pre>passed at 1280 and [^<]*' "$work/seen.html" && return
  grep '<pre>FAILED' "$work/seen.html" >&2 || cat "$work/log" "$work/seen.html" >&2
  exit 1
}

if [ $# -gt 0 ]; then
  for report; do browse "limits.html?$(cd "$report" && pwd)"; done
  exit
fi

cat >"$work/rows.csv" <<'ROWS'
backend,n,precision,transform,batch,status,time_ns,plan
auto,101,f64,forward,1,ok,390,direct(101)
direct,101,f64,forward,1,ok,400,direct(101)
fftw,101,f64,forward,1,ok,1200,
chirpz,101,f64,forward,1,wrong,1,
chirpz,1009,f64,forward,1,ok,9000,
fftw,1009,f64,forward,1,ok,8000,
</script><img src=x>_a_plugin_with_a_very_long_name_indeed,1009,f64,forward,1,ok,20000,<i>plan</i>
auto,503,f64,forward,1,ok,10,chirpz(503) > fft(1024)
fftw,503,f64,forward,1,ok,20,
pfa,105,f64,forward,1,ok,100,
auto,94,f64,forward,1,ok,90,a plan of ours that is long enough to be cut if it were a peer's > {with a part; and then another part} > its end
chirpz,94,f64,forward,1,ok,200,chirpz(94)
rader-fft,101,f32,forward,1,ok,200,
ROWS
cat >"$work/modes.csv" <<'ROWS'
backend,n,precision,transform,batch,status,time_ns,threads,layout
chirpz,101,f32,forward,8,ok,300,1,columns
chirpz,101,f32,forward,8,ok,200,2,columns
direct,101,f32,forward,8,ok,250,1,columns
ROWS
"$program" report "$work/rows.csv" "$work/modes.csv" --out "$work/out" >/dev/null
browse user.html
browse 'limits.html?out'

# Every backend at all three kinds of length, then one length, then one backend. A row's key is its first five fields.
results=$here/../../results
measure() {
  awk -F, "NR == 1 || (\$3 \$4 \$5 == \"f64forward1\" && $2 && !seen[\$1, \$2]++)" \
    "$results/reference.csv" "$results/reference-composite.csv" >"$work/$1.csv"
  "$program" report "$work/$1.csv" --out "$work/$1" >/dev/null
  browse "limits.html?$1"
}
measure all 1
measure length "\$2 == 1889"
measure backend "\$1 == \"fftw\""
