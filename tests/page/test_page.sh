#!/bin/sh
# Usage: test_page.sh PRIMEFFT
# Reports made-up rows, and lets user.html use the page in headless Chromium at desktop and phone width.
# Without Chromium it ends with status 77, which CTest shows as skipped.
set -eu
command -v chromium >/dev/null || exit 77
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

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
cat >"$work/variants.csv" <<'ROWS'
backend,n,precision,transform,batch,status,time_ns,threads,layout
chirpz,101,f32,forward,8,ok,300,1,columns
chirpz,101,f32,forward,8,ok,200,2,columns
direct,101,f32,forward,8,ok,250,1,columns
ROWS
"$1" report "$work/rows.csv" "$work/variants.csv" --out "$work/out" >/dev/null
cp "$(dirname "$0")/user.html" "$work"

# Chromium's sandbox does not start as root or in most containers. The browser opens only these files, and no name
# resolves for it.
HOME=$work chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --disable-background-networking \
  --disable-component-update --host-resolver-rules='MAP * ~NOTFOUND' --allow-file-access-from-files \
  --user-data-dir="$work/profile" --dump-dom "file://$work/user.html" >"$work/seen.html" 2>"$work/log" || true
if ! grep -q '<pre>passed at 1280 and 360' "$work/seen.html"; then
  cat "$work/log" "$work/seen.html" >&2
  exit 1
fi
