// The parts of a handout's HTML. Every text is escaped on its way out.
#pragma once

#include <stdio.h>

#include "tui/app/app.h"

// Everything up to and with the heading. With `has_index`, that links to index.html.
void html_begin(FILE *out, const App *app, const char *title, bool has_index);
void html_end(FILE *out);

// Around all the pages: the second writes the buttons, and the script that turns the pages.
void html_begin_pages(FILE *out);
void html_end_pages(FILE *out);

// A page is the app's screen with words beside it. `kind` is its class.
void html_begin_page(FILE *out, App *app, const char *kind, const char *title);
void html_end_page(FILE *out);

// A caption's text, with its emphasis and its line breaks.
void html_paragraph(FILE *out, const char *text);
