# Draws one column of a results file against N, with a line for each backend. It reads the CSV itself, so it is also
# a place to start for a plot of your own.
#     gnuplot -c plots/column.gp results/latest.csv time_ns time.png
#     gnuplot -c plots/column.gp results/latest.csv err_l2 error.svg auto,fftw f32
# Text from the file and from the arguments is only ever held in variables, and never evaluated.

if (ARGC < 3) {
  print "usage: gnuplot -c column.gp RESULTS.csv COLUMN PICTURE.png|svg"
  print "                            [BACKEND,... PRECISION TRANSFORM BATCH LENGTHS LAYOUT,THREADS]"
  print "Those in brackets may stop early, and default to: all f64 forward 1 prime rows,1."
  print "LENGTHS is prime, awkward (composite, with a prime factor above 13), smooth (with none) or composite (both)."
  exit status 2
}
set encoding utf8
scripts = ARG0[1:strlen(ARG0) - strlen("column.gp")]
load scripts . "names.gp"
load scripts . "terminals.gp"
results = as_file(ARG1)
wanted = ARG2
picture = as_file(ARG3)
backends = ARGC >= 4 ? ARG4 : "all"
precision = ARGC >= 5 ? ARG5 : "f64"
transform = ARGC >= 6 ? ARG6 : "forward"
batch = ARGC >= 7 ? ARG7 : "1"
lengths = ARGC >= 8 ? ARG8 : "prime"
# gnuplot passes at most nine arguments, so the last holds two values.
arrangement = ARGC >= 9 ? ARG9 : "rows"
split = strstrt(arrangement, ",")
layout = split ? arrangement[1:split - 1] : arrangement
threads = split ? arrangement[split + 1:] : "1"
problem = precision . " " . transform . (batch eq "1" ? "" : ", batches of " . batch) . \
          (layout eq "rows" ? "" : ", " . layout) . (threads eq "1" ? "" : ", " . threads . " threads") . \
          ", " . lengths . " lengths"
set datafile commentschars ""

# A misspelt column would only warn. The comma operator makes `stats` a loop over the lines of a file.
set datafile separator "\n"
header = ""
stats results every ::0::0 using (header = strcol(1), 0) nooutput
if (header eq "") {
  print "cannot read a header from " . ARG1
  exit status 2
}
has(list, item) = strstrt("," . list . ",", "," . item . ",") > 0
if (strstrt(lengths, ",") || !has("prime,awkward,smooth,composite", lengths)) {
  print "unknown kind of length " . lengths . "; the kinds are prime, awkward, smooth and composite"
  exit status 2
}
if (strstrt(layout, ",") || !has("rows,columns", layout)) {
  print "unknown layout " . layout . "; give rows or columns, and after a comma the threads, as in columns,2"
  exit status 2
}
array Needed[7] = ["backend", "n", "precision", "transform", "batch", "status", wanted]
do for [i = 1:|Needed|] {
  if (!has(header, Needed[i])) {
    print ARG1 . " has no column " . Needed[i] . "; its header is " . header
    print "If a spreadsheet saved the file, make it plain again with: primefft merge FILE --out NEW.csv"
    exit status 2
  }
}
set datafile separator comma

# Lengths of several kinds would make a zigzag, and a logarithmic axis has no place for 0.
# The kinds are those of harness/support/numbers.h. rough_part(n, f) is n without its prime factors up to f.
rough_part(n, f) = f < 2 || n < 2 ? n : n % f == 0 ? rough_part(n / f, f) : rough_part(n, f - 1)
is_composite(n) = (sum [divisor = 2:int(sqrt(n))] (n % divisor == 0)) > 0
kind_of(n) = !is_composite(n) ? "prime" : rough_part(n, 13) > 1 ? "awkward" : "smooth"
kinds = lengths eq "composite" ? "awkward,smooth" : lengths
# Files of format 1 lack the columns layout and threads.
text_or(name, otherwise) = has(header, name) && strcol(name) ne "" ? strcol(name) : otherwise
is_drawn(name) = (backends eq "all" || has(backends, name)) && strcol("status") eq "ok" && \
                 strcol("precision") eq precision && strcol("transform") eq transform && strcol("batch") eq batch && \
                 text_or("layout", "rows") eq layout && text_or("threads", "1") eq threads && \
                 strcol(wanted) ne "" && column(wanted) > 0 && has(kinds, kind_of(int(column("n"))))
array Name[100]
count = 0
place(name) = int(sum [i = 1:count] (Name[i] eq name ? i : 0))
meet(name) = place(name) || count == |Name| || !is_drawn(name) ? 0 : (count = count + 1, Name[count] = name, 0)
stats results using (meet(strcol("backend"))) nooutput
if (count == 0) {
  print "no row of " . ARG1 . " has a positive " . wanted . " in " . problem . " for the backends: " . backends
  exit status 2
}

# The backends in styles.txt are drawn as in the report.
array Colour[count]
array Marker[count]
array Dashes[count]
do for [s = 1:count] { Colour[s] = word("#EE7733 #009988 #33BBEE #661100", s % 4 + 1); Marker[s] = s; Dashes[s] = 4 }
set datafile separator "|"
set datafile commentschars "#"
take_style(s) = s ? (Colour[s] = trim(strcol(3)), Marker[s] = int(column(4)), Dashes[s] = int(column(5)), 0) : 0
stats as_file(scripts . "styles.txt") using (take_style(place(trim(strcol(1))))) nooutput
set datafile separator comma
set datafile commentschars ""

format = picture[strlen(picture) - 3:] eq ".svg" ? "svg" : "png"
if (format eq "svg") {
  set terminal svg size 900, 540 dynamic font "sans-serif,14" background "white" noenhanced
}
if (format eq "png" && !has_png) {
  print "this gnuplot has neither the terminal pngcairo nor png; name a picture that ends in .svg"
  exit status 2
}
if (format eq "png" && has_cairo) {
  set terminal pngcairo size 1200, 720 font "sans-serif,14" linewidth 1.4 pointscale 1.5 noenhanced
}
if (format eq "png" && !has_cairo) {
  set terminal png truecolor size 1200, 720 font "sans-serif,14" linewidth 1.4 noenhanced
}
set output picture
set title problem
set xlabel "Length N"
set ylabel wanted
set logscale xy
set format "%g"
set grid linetype 1 linecolor rgb "#E8E8E8"
set key outside right top Left reverse
# `smooth unique` sorts by N, and the rows of other backends must not break a line.
set datafile missing NaN
plot for [s = 1:count] results \
     using (column("n")):(strcol("backend") eq Name[s] && is_drawn(Name[s]) ? column(wanted) : NaN) smooth unique \
     with linespoints linecolor rgb Colour[s] pointtype Marker[s] pointsize 0.6 dashtype Dashes[s] \
     title legible(Name[s][1:60], format) noenhanced
