#include "tui/draw/glyphs.h"

#include <locale.h>
#include <wchar.h>

int32_t glyph_width(uint32_t glyph) {
  static locale_t unicode;
  if (glyph < 0x300 || (glyph >= 0x2500 && glyph < 0x25FD)) return 1;
  if (unicode == (locale_t)0) unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
  const locale_t before = uselocale(unicode);
  const int width = wcwidth((wchar_t)glyph);
  uselocale(before);
  return width < 0 ? 1 : width;
}

// The character whose ink lies most like the dots of a Braille cell.
static char braille_in_ascii(uint32_t dots) {
  const bool top = (dots & 0x09) != 0;
  const bool middle = (dots & 0x36) != 0;
  const bool bottom = (dots & 0xC0) != 0;
  if (top && bottom) return middle ? '|' : ':';
  if (middle) {
    const int count = __builtin_popcount(dots);
    if (count > 3) return '*';
    return count > 1 ? '-' : '.';
  }
  if (top) return '\'';
  return bottom ? '.' : ' ';
}

char glyph_in_ascii(uint32_t glyph) {
  static const struct {
    const wchar_t *glyphs;
    char plain;
  } groups[] = {{L"─╌–—−", '-'},      {L"│┊┃║", '|'},    {L"┌┐└┘├┤┬┴╧┼╭╮╰╯┏┓┗┛±", '+'},
                {L"━═▄", '='},        {L"▶►›»⟩→▸", '>'}, {L"◀◄‹←", '<'},
                {L"▲↑", '^'},         {L"▼↓", 'v'},      {L"●◉", 'O'},
                {L"•○∘°òóôõöø", 'o'}, {L"★◆", '*'},      {L"·░▂", '.'},
                {L"▁", '_'},          {L"▒▃", ':'},      {L"▓▅▆", '%'},
                {L"█▇▀■", '#'},       {L"×✗", 'x'},      {L"✓", '+'},
                {L"…≈", '~'},         {L"‘’", '\''},     {L"“”", '"'},
                {L"àáâãäå", 'a'},     {L"èéêë", 'e'},    {L"ìíîï", 'i'},
                {L"ùúûü", 'u'},       {L"ç", 'c'},       {L"ñ", 'n'}};
  if (glyph < 0x80) return glyph == 0 ? ' ' : (char)glyph;
  if (glyph_is_braille(glyph)) return braille_in_ascii(glyph & 0xFF);
  for (size_t i = 0; i < COUNT_OF(groups); i++)
    if (wcschr(groups[i].glyphs, (wchar_t)glyph) != NULL) return groups[i].plain;
  return '?';
}

const char *glyph_spelled(uint32_t glyph) {
  static const struct {
    wchar_t glyph;
    const char *spelled;
  } words[] = {
      {L'α', "alpha"}, {L'β', "beta"},  {L'γ', "gamma"}, {L'δ', "delta"}, {L'Δ', "d"},
      {L'ε', "eps"},   {L'η', "eta"},   {L'θ', "theta"}, {L'μ', "mu"},    {L'π', "pi"},
      {L'ρ', "rho"},   {L'σ', "sigma"}, {L'τ', "tau"},   {L'φ', "phi"},   {L'χ', "chi"},
      {L'Σ', "sum "},  {L'Π', "prod "}, {L'√', "sqrt"},  {L'²', "^2"},    {L'½', "1/2"},
      {L'→', "->"},    {L'←', "<-"},    {L'≠', "!="},    {L'≤', "<="},    {L'≥', ">="},
      {L'±', "+-"},    {L'°', "deg"},   {L'¼', "1/4"},   {L'¾', "3/4"},   {L'λ', "lambda"}};
  for (size_t i = 0; glyph >= 0x80 && i < COUNT_OF(words); i++)
    if ((uint32_t)words[i].glyph == glyph) return words[i].spelled;
  return NULL;
}
