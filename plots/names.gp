# What the scripts here need to keep a user's names harmless.

# gnuplot takes a file name that starts with < or | for a command.
as_file(name) = name[1:1] eq "/" ? name : "./" . name

# Where the font lacks a character, pngcairo draws a box that covers the whole picture. So a PNG keeps only ASCII, and
# the Latin, Greek and Cyrillic letters, which their first byte in UTF-8 tells. An SVG keeps everything.
first_byte(character) = sprintf("%.1s", character)
array SafeFirstBytes[7] = ["\303", "\304", "\305", "\316", "\317", "\320", "\321"]
is_safe(character) = first_byte(character) eq character || character eq "…" || \
                     (sum [i = 1:|SafeFirstBytes|] (first_byte(character) eq SafeFirstBytes[i])) > 0
legible(text, format) = format eq "svg" || text eq "" ? text : \
                        (is_safe(text[1:1]) ? text[1:1] : "?") . legible(text[2:], format)
