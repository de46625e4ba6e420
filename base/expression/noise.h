// What is pasted along with a formula and means nothing: comments, imports, LaTeX's layout.
#pragma once

// Overwrites it with blanks, so that everything else keeps its place.
void blank_noise(char *text);
