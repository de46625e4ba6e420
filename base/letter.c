#include "base/letter.h"

#include "base/hash.h"
#include "base/text.h"

// Unicode's combining accents that Latin letters take; there are as many as a word has bits.
enum { FIRST_ACCENT = 0x300, LAST_ACCENT = 0x33F };

// Unicode's canonical decompositions in U+00C0 to U+024F and U+1E00 to U+1EFF: each composed letter
// is the bare one in the same place, and the accent. A bare one may have another accent still.
static const struct {
  uint32_t accent;
  const char *composed;
  const char *bare;
} compositions[] = {
    {.accent = 0x300,
     .composed = "ÀÈÌÒÙàèìòùǛǜǸǹḔḕṐṑẀẁẦầẰằỀềỒồỜờỪừỲỳ",
     .bare = "AEIOUaeiouÜüNnĒēŌōWwÂâĂăÊêÔôƠơƯưYy"},
    {.accent = 0x301,
     .composed = "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻǼǽǾǿḈḉ"
                 "ḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ",
     .bare = "AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÆæØøÇç"
             "ĒēÏïKkMmÕõŌōPpŨũWwÂâĂăÊêÔôƠơƯư"},
    {.accent = 0x302,
     .composed = "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ",
     .bare = "AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ"},
    {.accent = 0x303,
     .composed = "ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ",
     .bare = "ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy"},
    {.accent = 0x304,
     .composed = "ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱȲȳḠḡḸḹṜṝ",
     .bare = "AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯYyGgḶḷṚṛ"},
    {.accent = 0x306, .composed = "ĂăĔĕĞğĬĭŎŏŬŭḜḝẶặ", .bare = "AaEeGgIiOoUuȨȩẠạ"},
    {.accent = 0x307,
     .composed = "ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṤṥṦṧṨ"
                 "ṩṪṫẆẇẊẋẎẏẛ",
     .bare = "CcEeGgIZzAaOoBbDdFfHhMmNnPpRrSsŚśŠšṢ"
             "ṣTtWwXxYyſ"},
    {.accent = 0x308, .composed = "ÄËÏÖÜäëïöüÿŸḦḧṎṏṺṻẄẅẌẍẗ", .bare = "AEIOUaeiouyYHhÕõŪūWwXxt"},
    {.accent = 0x309, .composed = "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ", .bare = "AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy"},
    {.accent = 0x30A, .composed = "ÅåŮůẘẙ", .bare = "AaUuwy"},
    {.accent = 0x30B, .composed = "ŐőŰű", .bare = "OoUu"},
    {.accent = 0x30C,
     .composed = "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞ"
                 "ȟ",
     .bare = "CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkƷʒjH"
             "h"},
    {.accent = 0x30F, .composed = "ȀȁȄȅȈȉȌȍȐȑȔȕ", .bare = "AaEeIiOoRrUu"},
    {.accent = 0x311, .composed = "ȂȃȆȇȊȋȎȏȒȓȖȗ", .bare = "AaEeIiOoRrUu"},
    {.accent = 0x31B, .composed = "ƠơƯư", .bare = "OoUu"},
    {.accent = 0x323,
     .composed = "ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓẠạẸẹỊịỌọỢợ"
                 "ỤụỰựỴỵ",
     .bare = "BbDdHhKkLlMmNnRrSsTtVvWwZzAaEeIiOoƠơ"
             "UuƯưYy"},
    {.accent = 0x324, .composed = "Ṳṳ", .bare = "Uu"},
    {.accent = 0x325, .composed = "Ḁḁ", .bare = "Aa"},
    {.accent = 0x326, .composed = "ȘșȚț", .bare = "SsTt"},
    {.accent = 0x327, .composed = "ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ", .bare = "CcGgKkLlNnRrSsTtEeDdHh"},
    {.accent = 0x328, .composed = "ĄąĘęĮįŲųǪǫ", .bare = "AaEeIiUuOo"},
    {.accent = 0x32D, .composed = "ḒḓḘḙḼḽṊṋṰṱṶṷ", .bare = "DdEeLlNnTtUu"},
    {.accent = 0x32E, .composed = "Ḫḫ", .bare = "Hh"},
    {.accent = 0x330, .composed = "ḚḛḬḭṴṵ", .bare = "EeIiUu"},
    {.accent = 0x331, .composed = "ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ", .bare = "BbDdKkLlNnRrTtZzh"},
};

uint32_t letter_translated(uint32_t letter, const char *from, const char *to) {
  while (*from != '\0') {
    const uint32_t counterpart = text_next(&to);
    if (text_next(&from) == letter) return counterpart;
  }
  return letter;
}

uint64_t letter_accent_bit(uint32_t accent) { return UINT64_C(1) << (accent - FIRST_ACCENT); }

static bool may_be_composed(uint32_t letter) {
  return (letter >= 0xC0 && letter <= 0x24F) || (letter >= 0x1E00 && letter <= 0x1EFF);
}

static uint32_t without_accents(uint32_t letter, uint64_t *accents) {
  size_t row = 0;
  while (may_be_composed(letter) && row < COUNT_OF(compositions)) {
    const uint32_t bare =
        letter_translated(letter, compositions[row].composed, compositions[row].bare);
    if (bare == letter) {
      row++;
      continue;
    }
    *accents |= letter_accent_bit(compositions[row].accent);
    letter = bare;
    row = 0;
  }
  return letter;
}

bool letter_is_blank(uint32_t letter) {
  return letter == ' ' || letter == '\t' || letter == 0xA0 ||
         (letter >= 0x2000 && letter <= 0x200B) || letter == 0x202F || letter == 0x3000;
}

// Moves past the accents that come next. They are kept as a set, since keyboards differ in the
// order of two on one letter.
static uint64_t read_accents(const char **at) {
  uint64_t accents = 0;
  while (**at != '\0') {
    const char *after = *at;
    const uint32_t accent = text_next(&after);
    if (accent < FIRST_ACCENT || accent > LAST_ACCENT) break;
    accents |= letter_accent_bit(accent);
    *at = after;
  }
  return accents;
}

Letter letter_next(const char **text) {
  Letter letter = {.bare = text_next(text)};
  if (letter_is_blank(letter.bare)) return letter;
  letter.accents = read_accents(text);
  letter.bare = without_accents(letter.bare, &letter.accents);
  return letter;
}

uint64_t letter_hash(uint64_t hash, Letter letter) {
  hash = hash_add(hash, letter.bare);
  return letter.accents == 0 ? hash : hash_add(hash_add(hash, FIRST_ACCENT), letter.accents);
}

bool letters_are_same(const char *one, const char *other) {
  while (*one != '\0' && *other != '\0') {
    const Letter a = letter_next(&one);
    const Letter b = letter_next(&other);
    if (a.bare != b.bare || a.accents != b.accents) return false;
  }
  return *one == *other;
}
