#include "base/svg.h"

#include <stdarg.h>

#include "base/text.h"

static const char *entity_of(uint32_t code_point) {
  if (code_point == '<') return "&lt;";
  if (code_point == '>') return "&gt;";
  return code_point == '&' ? "&amp;" : NULL;
}

void svg_escape(FILE *out, const char *text) {
  for (uint32_t c = text_next(&text); c != 0; c = text_next(&text)) {
    char bytes[5];
    text_encode(text_is_control(c) ? '?' : c, bytes);
    const char *entity = entity_of(c);
    fputs(entity != NULL ? entity : bytes, out);
  }
}

void svg_begin(FILE *out, double width, double height, Rgb background, const char *font,
               const char *title) {
  fprintf(out,
          "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" viewBox=\"0 0 %g "
          "%g\" font-family=\"%s\" xml:space=\"preserve\">\n<title>",
          width, height, width, height, font);
  svg_escape(out, title);
  fputs("</title>\n", out);
  svg_rect(out, 0, 0, width, height, background);
}

void svg_end(FILE *out) { fputs("</svg>\n", out); }

void svg_rect(FILE *out, double x, double y, double width, double height, Rgb fill) {
  fprintf(out,
          "<rect x=\"%.5g\" y=\"%.5g\" width=\"%.5g\" height=\"%.5g\" fill=\"#%06x\" "
          "shape-rendering=\"crispEdges\"/>\n",
          x, y, width, height, fill);
}

void svg_line(FILE *out, double x1, double y1, double x2, double y2, Rgb stroke, double width) {
  fprintf(out,
          "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"#%06x\" stroke-width=\"%g\" "
          "stroke-linecap=\"round\"/>\n",
          x1, y1, x2, y2, stroke, width);
}

void svg_dot(FILE *out, double x, double y, double radius, Rgb fill) {
  fprintf(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\" fill=\"#%06x\"/>\n", x, y, radius, fill);
}

void svg_text(FILE *out, double x, double y, double size, Anchor anchor, Rgb fill,
              const char *format, ...) {
  static const char *const anchors[] = {"start", "middle", "end"};
  Text text = {0};
  va_list arguments;
  va_start(arguments, format);
  text_add_list(&text, format, arguments);
  va_end(arguments);
  fprintf(out, "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%g\" text-anchor=\"%s\" fill=\"#%06x\">", x,
          y, size, anchors[anchor], fill);
  svg_escape(out, text.text);
  fputs("</text>\n", out);
}

void svg_text_upright(FILE *out, double x, double y, Rgb fill, const char *text) {
  fprintf(out, "<g transform=\"translate(%.1f %.1f) rotate(-90)\">", x, y);
  svg_text(out, 0, 0, 15, ANCHOR_MIDDLE, fill, "%s", text);
  fputs("</g>\n", out);
}
