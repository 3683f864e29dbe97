/* Fills lines word by word. */
#include "support/wrap.h"

#include <string.h>

#include "support/text.h"

void wrap_print(FILE *stream, const char *text, size_t margin, size_t width) {
  size_t column = margin;
  for (text += strspn(text, " "); *text; text += strspn(text, " ")) {
    const size_t bytes = strcspn(text, " "), characters = text_character_count(text, bytes);
    if (column > margin && column + 1 + characters > width) {
      put(stream, "\n%*s", (int)margin, "");
      column = margin;
    } else if (column > margin) {
      put(stream, " ");
      column++;
    }
    for (const char *end = text + bytes; text != end; text++) put(stream, "%c", *text == WRAP_GLUE ? ' ' : *text);
    column += characters;
  }
  put(stream, "\n");
}
