# What this gnuplot can draw a PNG with: cairo, which draws better, or else libgd, or neither.
# To choose, name the terminals first: gnuplot -e 'terminals = "png"' -c figure.gp STEM
if (!exists("terminals")) { terminals = GPVAL_TERMINALS }
has_terminal(name) = strstrt(" " . terminals . " ", " " . name . " ") > 0
has_cairo = has_terminal("pngcairo")
has_png = has_cairo || has_terminal("png")
