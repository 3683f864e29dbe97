# The manual's tables of speeds; see figures.sh. It reads the program's own CSV, not a spreadsheet's.
# PEERS holds the names of all peers.
# A kind of problem is "<file number> <precision> <transform> <batch>". A mean is over the lengths of one CLASS.
# A backend's rows with another layout or with threads count as backends of their own: "auto/columns", "auto/2".
BEGIN {
  FS = ","
  OURS = "direct rader-fft chirpz rader-winograd chirpz-winograd winograd-min pfa wfta naive"
  F64 = "1 f64 forward 1"; F32 = "1 f32 forward 1"; R2C = "1 f64 r2c 1"; BATCH = "1 f64 forward 64"
  BATCH_F32 = "1 f32 forward 64"; AVX2 = "2 f64 forward 1"
  SPLIT_F64 = "3 f64 forward 1"; SPLIT_F32 = "3 f32 forward 1"; SPLIT_R2C = "3 f64 r2c 1"
  MANY_F64 = "4 f64 forward 64"; MANY_F32 = "4 f32 forward 64"; MANY_R2C = "4 f64 r2c 64"
  LONG_BATCH = "4 f64 forward 1024"; LONG_SINGLE = "4 f64 forward 1"
  CLASS = "prime"
}

{ sub(/\r$/, ""); gsub(/"[^"]*"/, "") }
FNR == 1 { for (file = 1; ARGV[file] != FILENAME || file in is_read; file++) continue; is_read[file] }
FNR == 1 { split("", column); for (i = 1; i <= NF; i++) column[$i] = i; next }
$column["status"] == "ok" {
  kind = file " " $column["precision"] " " $column["transform"] " " $column["batch"]
  n = $column["n"] + 0
  if (!((kind, n) in seen)) { seen[kind, n]; length_at[kind, ++lengths[kind]] = n }
  if ($column["backend"] == "pfa" && !is_prime(n) && !(n in is_listed)) { is_listed[n]; composite[++composites] = n }
  backend = $column["backend"]
  if ("layout" in column && $column["layout"] != "rows") backend = backend "/" $column["layout"]
  if ("threads" in column && $column["threads"] > 1) backend = backend "/" $column["threads"]
  for (name in column) cell[kind, n, backend, name] = $column[name]
}

function is_prime(n,   d) { for (d = 2; d * d <= n; d++) if (n % d == 0) return 0; return n > 1 }

function in_class(n,   d) {
  if (is_prime(n)) return CLASS == "prime"
  for (d = 2; d <= (CLASS == "power of two" ? 2 : CLASS == "7-smooth" ? 7 : 13); d++) while (n % d == 0) n /= d
  return CLASS != "prime" && (CLASS == "awkward") == (n > 1)
}

# The least time of the named backends; 0 if none ran.
function least(kind, n, backends,   names, i, time, best) {
  for (i = split(backends, names, " "); i > 0; i--) {
    time = cell[kind, n, names[i], "time_ns"] + 0
    if (time > 0 && (!best || time < best)) best = time
  }
  return best + 0
}

# The time of the peers at the power of two m, for each m log2 m.
function rate(kind, m) { return least(kind, m, PEERS) / (m * log(m)) }

# One figure at one length; 0 if it was not measured.
function figure(what, kind, n, subject, other,   time, m, best) {
  time = least(kind, n, subject)
  if (!time) return 0
  if (what == "speed") return least(kind, n, other) / time
  if (what == "planning") return cell[kind, n, subject, "plan_ns"] / time
  if (what == "memory") return cell[kind, n, subject, "plan_bytes"] / n
  if (what == "error") return cell[kind, n, subject, "err_l2"] / cell[kind, n, other, "err_l2"]
  for (m = 1; 2 * m < n; m *= 2) continue
  best = rate(kind, m) < rate(kind, 2 * m) ? rate(kind, m) : rate(kind, 2 * m)
  return best ? time / (n * log(n) * best) : 0
}

# The stretch of a log scale for which n is the nearest prime.
function share_of(n,   below, above) {
  for (below = n - 1; below > 1 && !is_prime(below); below--) continue
  for (above = n + 1; !is_prime(above); above++) continue
  return log(above / below) / 2
}

# Sets count, mean, low and high for the lengths from `first` to `last`. The short batches have every prime, and weights make
# their mean that of primes drawn evenly on a log scale.
function gather(what, kind, first, last, subject, other,   i, n, value, weight, weights, logs) {
  count = 0
  for (i = 1; i <= lengths[kind]; i++) {
    n = length_at[kind, i]
    if (n < first || n > last || !in_class(n) || !(value = figure(what, kind, n, subject, other))) continue
    if (!count++ || value < low) low = value
    if (count == 1 || value > high) high = value
    weight = kind == BATCH ? share_of(n) : 1
    weights += weight
    logs += weight * log(value)
  }
  mean = count ? exp(logs / weights) : 0
}

function number(value) { return sprintf(value >= 20 ? "%.0f" : value >= 2 ? "%.1f" : "%.2f", value) }

function row(title, what, kind, first, last, subject, other) {
  gather(what, kind, first, last, subject, other)
  if (!count) return
  printf "| %s | %d to %d | %d | **%s** | %s | %s |\n", title, first, last, count, number(mean), number(low), number(high)
}

function heading(title) { printf "| %s | lengths | how many | mean | least | most |\n|---|---|---|---|---|---|\n", title }

# A speed-up over the fastest peer at each length, and beside it the mean over FFTW. `brief` is the README's form.
function race_row(title, kind, first, last, subject, brief,   over_fftw) {
  gather("speed", kind, first, last, subject, "fftw")
  over_fftw = number(mean)
  gather("speed", kind, first, last, subject, PEERS)
  if (!count) return
  printf "| %s | %d to %d | ", title, first, last
  if (brief) printf "**%s×** | %s× |\n", number(mean), over_fftw
  else printf "%d | **%s** | %s | %s | %s |\n", count, number(mean), number(low), number(high), over_fftw
}

function headline_rows(brief) {
  race_row("primes, complex, f64", F64, 17, 1000000, "auto", brief)
  race_row("primes, complex, f32", F32, 17, 300000, "auto", brief)
  race_row("primes, real input, f64", R2C, 17, 100000, "auto", brief)
  race_row("primes, batches of 64, f64", MANY_F64, 29, 1200, "auto", brief)
  race_row("primes, batches of 64, f32", MANY_F32, 29, 1200, "auto", brief)
}

function peers_with(mode,   names) { names = PEERS " "; gsub(/ +/, "/" mode " ", names); return names }

function batch_tables() {
  heading("batches of 64 primes")
  row("`auto` over the fastest peer, real input, f64", "speed", MANY_R2C, 29, 1200, "auto", PEERS)
  row("`auto` over the fastest peer, columns, f64", "speed", MANY_F64, 29, 1200, "auto/columns", peers_with("columns"))
  row("`auto` over the fastest peer, columns, f32", "speed", MANY_F32, 29, 1200, "auto/columns", peers_with("columns"))
  row("`rader-fft` over the fastest peer, f64", "speed", MANY_F64, 29, 1200, "rader-fft", PEERS)
  row("`chirpz` over the fastest peer, f64", "speed", MANY_F64, 29, 1200, "chirpz", PEERS)
  row("time of columns over that of rows, f64", "speed", MANY_F64, 3, 1200, "auto", "auto/columns")
  row("time of columns over that of rows, f32", "speed", MANY_F32, 3, 1200, "auto", "auto/columns")
  row("time of columns over that of rows, real input, f64", "speed", MANY_R2C, 29, 1200, "auto", "auto/columns")
  print ""
  heading("`auto` on two threads, f64")
  row("one prime: over one thread", "speed", LONG_SINGLE, 100000, 1000000, "auto/2", "auto")
  row("one prime: over the fastest peer on one or two", "speed", LONG_SINGLE, 100000, 1000000, "auto/2", PEERS " " peers_with(2))
  row("batches of 1024: over one thread", "speed", LONG_BATCH, 1000, 4000, "auto/2", "auto")
  row("batches of 1024: over the fastest peer on one or two", "speed", LONG_BATCH, 1000, 4000, "auto/2", PEERS " " peers_with(2))
}

function speedup(kind, n, subject, other,   value) {
  value = figure("speed", kind, n, subject, other)
  return value ? number(value) : ""
}

function coprime_rows(batch, f64, f32,   i, n) {
  for (i = 1; i <= composites; i++)
    if (least(f64, n = composite[i], "pfa"))
      printf "| %d | %d | %s | %s | %s | %s |\n", n, batch,
             speedup(f64, n, "pfa", "fftw"), speedup(f64, n, "wfta", "fftw"),
             speedup(f32, n, "pfa", "fftw"), speedup(f32, n, "wfta", "fftw")
}

function coprime_table() {
  print "| N | batch | `pfa`, f64 | `wfta`, f64 | `pfa`, f32 | `wfta`, f32 |\n|---|---|---|---|---|---|"
  coprime_rows(1, F64, F32)
  coprime_rows(64, BATCH, BATCH_F32)
}

function composite_headline_rows(brief) {
  CLASS = "awkward"
  race_row("awkward composites, complex, f64", SPLIT_F64, 30, 1000000, "auto", brief)
  race_row("awkward composites, complex, f32", SPLIT_F32, 30, 100000, "auto", brief)
  race_row("awkward composites, real input, f64", SPLIT_R2C, 30, 1000000, "auto", brief)
  CLASS = "7-smooth"
  race_row("7-smooth, complex, f64", SPLIT_F64, 30, 1048576, "auto", brief)
  race_row("7-smooth, real input, f64", SPLIT_R2C, 30, 1048576, "auto", brief)
  CLASS = "prime"
}

function race_heading(title) {
  printf "| %s | lengths | how many | over the fastest peer | least | most | over FFTW |\n|---|---|---|---|---|---|---|\n", title
}

function prime_tables() {
  race_heading("speed-up of `auto`")
  headline_rows()
  race_row("short primes, complex, f64", F64, 2, 13, "auto")
  race_row("short primes, complex, f32", F32, 2, 13, "auto")
  race_row("short primes, real input, f64", R2C, 2, 13, "auto")
  race_row("short primes, batches of 64, f64", BATCH, 3, 23, "auto")
  print ""
  heading("speed-up at primes, f64")
  row("`rader-fft` over the fastest peer", "speed", F64, 127, 300000, "rader-fft", PEERS)
  row("`chirpz` over the fastest peer", "speed", F64, 127, 300000, "chirpz", PEERS)
  row("`auto` over the fastest of our other backends", "speed", F64, 2, 1000000, "auto", OURS)
  row("`auto` capped to AVX2 over FFTW", "speed", AVX2, 17, 100000, "auto", "fftw")
}

function penalty_table(   k, count_of_names, names) {
  heading("prime penalty, f64")
  count_of_names = split("auto " PEERS, names, " ")
  for (k = 1; k <= count_of_names; k++) row("`" names[k] "`", "penalty", F64, 127, 1000000, names[k])
}

function composite_table() {
  race_heading("speed-up of `auto`")
  composite_headline_rows()
  CLASS = "power of two"
  race_row("of those, powers of two, complex", SPLIT_F64, 30, 1048576, "auto")
  race_row("of those, powers of two, real input", SPLIT_R2C, 30, 1048576, "auto")
  CLASS = "prime"
}

function row_of_class(class, title, what, kind, first, last) {
  CLASS = class
  row(title, what, kind, first, last, "auto", "fftw")
  CLASS = "prime"
}

function cost_tables() {
  heading("L2 error over FFTW's")
  row_of_class("prime", "primes, f64", "error", F64, 17, 1000000)
  row_of_class("prime", "primes, f32", "error", F32, 17, 300000)
  row_of_class("awkward", "awkward composites, f64", "error", SPLIT_F64, 30, 1000000)
  row_of_class("7-smooth", "7-smooth, f64", "error", SPLIT_F64, 30, 1048576)
  print ""
  heading("planning time, in transforms")
  row_of_class("prime", "primes, f64", "planning", F64, 1000, 1000000)
  row_of_class("prime", "primes, f32", "planning", F32, 1000, 300000)
  row_of_class("awkward", "awkward composites, f64", "planning", SPLIT_F64, 1000, 1000000)
  row_of_class("7-smooth", "7-smooth, f64", "planning", SPLIT_F64, 1000, 1048576)
  print ""
  heading("plan and scratch, in bytes a point")
  row_of_class("prime", "primes, f64", "memory", F64, 1000, 1000000)
  row_of_class("awkward", "awkward composites, f64", "memory", SPLIT_F64, 1000, 1000000)
  row_of_class("7-smooth", "7-smooth, f64", "memory", SPLIT_F64, 65536, 1048576)
  row_of_class("7-smooth", "7-smooth, real input, f64", "memory", SPLIT_R2C, 65536, 1048576)
}

function winograd_table() {
  heading("speed-up at primes, f64")
  row("`rader-winograd` over FFTW", "speed", F64, 2, 13, "rader-winograd", "fftw")
  row("`rader-winograd` over FFTW", "speed", F64, 17, 61, "rader-winograd", "fftw")
  row("`rader-winograd` over FFTW", "speed", F64, 67, 4093, "rader-winograd", "fftw")
  row("`rader-winograd` over `auto`", "speed", F64, 17, 61, "rader-winograd", "auto")
  row("`rader-winograd` over `auto`", "speed", F64, 67, 4093, "rader-winograd", "auto")
  row("`chirpz-winograd` over FFTW", "speed", F64, 17, 2049, "chirpz-winograd", "fftw")
  row("`winograd-min` over FFTW", "speed", F64, 2, 19, "winograd-min", "fftw")
  row("`winograd-min` over FFTW", "speed", F64, 23, 67, "winograd-min", "fftw")
  row("`rader-winograd` over FFTW, batches of 64", "speed", BATCH, 3, 127, "rader-winograd", "fftw")
  row("`rader-winograd` over `auto`, batches of 64", "speed", BATCH, 3, 23, "rader-winograd", "auto")
  row("`rader-winograd` over `auto`, batches of 64", "speed", BATCH, 29, 31, "rader-winograd", "auto")
  row("`rader-winograd` over `auto`, batches of 64", "speed", BATCH, 37, 127, "rader-winograd", "auto")
}

END {
  print "README.md\n"
  print "| speed-up of `auto` | lengths | over the fastest peer | over FFTW |\n|---|---|---|---|"
  headline_rows(1)
  composite_headline_rows(1)
  print "\ndocs/performance.md\n"
  prime_tables()
  print ""
  penalty_table()
  print ""
  composite_table()
  print ""
  batch_tables()
  print ""
  cost_tables()
  print ""
  winograd_table()
  print ""
  coprime_table()
}
