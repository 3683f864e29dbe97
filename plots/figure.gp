# Draws one panel of the report from the data file that `primefft report` wrote beside it:
#     gnuplot -c plots/figure.gp plots/out/speed-f64-forward
# reads that name with .dat, and writes it with .svg and, if this gnuplot can, .png.
# docs/formats.md describes the data file.
# Text from the file is only ever held in variables, and never evaluated.

if (ARG1 eq "") {
  print "usage: gnuplot -c figure.gp STEM      draws STEM.dat into STEM.svg and STEM.png"
  exit status 2
}
set encoding utf8
scripts = ARG0[1:strlen(ARG0) - strlen("figure.gp")]
load scripts . "names.gp"
load scripts . "terminals.gp"
stem = as_file(ARG1)
data = stem . ".dat"
set datafile separator comma

# The comma operator makes `stats` a loop over the lines of a block.
stats data index "panel" using (heading = strcol(1), subheading = strcol(2), x_label = strcol(3), y_label = strcol(4), \
                                least_x = $5, most_x = $6, least_y = $7, most_y = $8, log_y = int($9), level = $10, \
                                key_rows = $11, key_columns = $12, 0) nooutput
stats data index "series" using (0) nooutput
count = STATS_records
array Name[count]
array Colour[count]
array Marker[count]
array Dashes[count]
array Size[count]
array Band[count]
stats data index "series" using (s = int($0) + 1, Name[s] = strcol(1), Colour[s] = strcol(2), Marker[s] = int($3), \
                                 Dashes[s] = int($4), Size[s] = $5, Band[s] = int($6), 0) nooutput

# Labels at the powers of ten, and between them where an axis spans few of those.
plain(value) = sprintf("%.6g", value)
tic_label(value) = value < 1e-3 || value >= 1e12 ? sprintf("%.0e", value) : value >= 1e9 ? plain(value / 1e9) . "G" : \
                   value >= 1e6 ? plain(value / 1e6) . "M" : value >= 1e3 ? plain(value / 1e3) . "k" : plain(value)
labelled(digit, power, decades) = decades > 8 ? digit == 1 && power % 2 == 0 : \
                                  digit == 1 || (decades < 2.8 && (digit == 2 || digit == 5)) || decades < 0.8
tic(digit, power, decades) = labelled(digit, power, decades) ? tic_label(digit * 10.0**power) : ""
set xtics nomirror out offset 0, 0.3 scale 0.7, 0.3 textcolor rgb "#444444" ()
set ytics nomirror out offset 0.5, 0 scale 0.7, 0.3 textcolor rgb "#444444" autofreq
named_tics = 0
if (least_x > 0) {
  set logscale x
  do for [power = floor(log10(least_x)):floor(log10(most_x))] for [digit = 1:9] {
    label = tic(digit, power, log10(most_x / least_x))
    place = digit * 10.0**power
    is_minor = label eq ""
    set xtics add (label place is_minor)
  }
} else {
  stats data index "tics" using (0) nooutput
  named_tics = STATS_records
  array Tic[named_tics]
  stats data index "tics" using (Tic[int($0) + 1] = strcol(1), 0) nooutput
  set xtics rotate by 35 right
}
if (log_y) { set logscale y }
if (log_y && most_y / least_y < 7) {
  unit = 10.0**floor(log10(most_y / 10))
  step = unit * (most_y / unit <= 18 ? 2 : most_y / unit <= 45 ? 5 : 10)
  set ytics ()
  do for [i = ceil(least_y / step):floor(most_y / step)] {
    place = i * step
    label = tic_label(place)
    set ytics add (label place)
  }
}
if (log_y && most_y / least_y >= 7) {
  set ytics ()
  do for [power = floor(log10(least_y)):floor(log10(most_y))] for [digit = 1:9] {
    label = tic(digit, power, log10(most_y / least_y))
    place = digit * 10.0**power
    is_minor = label eq ""
    set ytics add (label place is_minor)
  }
}

set xrange [least_x:most_x]
set yrange [least_y:most_y]
set border 3 linecolor rgb "#777777"
set grid xtics ytics linetype 1 linecolor rgb "#E8E8E8"
set clip two
if (level > 0) {
  set arrow from graph 0, first level to graph 1, first level nohead front linecolor rgb "#555555" linewidth 1.2
}

# The titles and the legend have rows of their own, so they cover nothing and neighbouring panels line up.
# panel_frame() in harness/drawing/chart.c repeats the margins, so that the page can find the points.
width = 460
line = 18
# A long subheading goes on in a second line, after its semicolon.
wrap = strlen(subheading) > 60 ? strstrt(subheading, "; ") : 0
top = wrap ? 52 + line : 52
bottom = (least_x > 0 ? 58 : 116) + line * key_rows
height = top + 260 + bottom
set tmargin at screen 1 - 1.0 * top / height
set bmargin at screen 1.0 * bottom / height
set lmargin at screen 0.17
set rmargin at screen 0.965
set label heading at screen 0.02, 1 - 15.0 / height font "sans-serif:Bold"
first_line = wrap ? subheading[1:wrap] : subheading
second_line = wrap ? subheading[wrap + 2:] : ""
set label first_line at screen 0.02, 1 - 33.0 / height textcolor rgb "#555555"
set label second_line at screen 0.02, 1 - (33.0 + line) / height textcolor rgb "#555555"
set label x_label at graph 0.5, screen (line * key_rows + 18.0) / height center
set label y_label at screen 0.03, graph 0.5 center rotate by 90
unset key
key_x(s) = 0.06 + 0.94 * ((s - 1) % int(key_columns)) / key_columns
key_y(s) = (line * (key_rows - (s - 1) / int(key_columns)) - 5.0) / height
do for [s = 1:count] {
  if (Dashes[s]) {
    set arrow from screen key_x(s) - 0.035, key_y(s) to screen key_x(s) + 0.035, key_y(s) nohead \
        linecolor rgb Colour[s] linewidth 1.4 dashtype Dashes[s]
  }
}

# Bands lie under lines, and the first series lies on top. Only series numbers go into the command.
# There is no key, but an SVG shows each title as a tooltip, if the title itself says noenhanced.
# gnuplot lets a band that leaves the axes spill over the margins, so its ends are held within them.
within(y) = y < least_y ? least_y : y > most_y ? most_y : y
bands = lines = ""
do for [s = count:1:-1] {
  source = sprintf('data index "points %d."', s)
  colour = sprintf("rgb Colour[%d] title Shown[%d] noenhanced", s, s)
  if (Band[s]) {
    bands = bands . source . " using 1:(within($3)):(within($4)) with filledcurves " . \
            "fillstyle transparent solid 0.22 noborder fillcolor " . colour . ", "
  }
  if (Dashes[s]) {
    lines = lines . source . sprintf(" using 1:2 with lines linewidth 1.4 dashtype %d linecolor %s, ", Dashes[s], colour)
  }
  lines = lines . source . sprintf(" using 1:2 with points linewidth 1.5 pointtype %d pointsize %g * point_scale ", \
                                   Marker[s], Size[s]) . "linecolor " . colour . (s > 1 ? ", " : "")
}
array Shown[count]
point_scale = 1
formats = has_png ? "svg png" : "svg"
do for [format in formats] {
  if (format eq "svg") {
    set terminal svg size width, height dynamic font "sans-serif,14" background "white" noenhanced
  }
  if (format eq "png" && has_cairo) {
    set terminal pngcairo size 2 * width, 2 * height font "sans-serif,14" fontscale 1.35 linewidth 2 dashlength 0.5 \
        pointscale 2.6 noenhanced
  }
  if (format eq "png" && !has_cairo) {
    set terminal png truecolor size 2 * width, 2 * height font "sans-serif,19" linewidth 2 noenhanced
    point_scale = 2.2 # which this terminal has no option for
  }
  do for [s = 1:count] {
    Shown[s] = legible(Name[s], format)
    set label 1000 + s Shown[s] at screen key_x(s) + 0.045, key_y(s)
    set label 2000 + s "" at screen key_x(s), key_y(s) point pointtype Marker[s] pointsize 0.8 * point_scale \
        linecolor rgb Colour[s]
  }
  do for [place = 1:named_tics] {
    label = legible(Tic[place], format)
    set xtics add (label place)
  }
  set output stem . "." . format
  eval "plot " . bands . lines
  unset output
}
