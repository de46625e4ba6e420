#include "tui/practice/name.h"

#include "base/hash.h"
#include "base/text.h"

// Unicode's combining accents that Latin letters take; there are as many as a word has bits.
enum { FIRST_ACCENT = 0x300, LAST_ACCENT = 0x33F, DOT_ABOVE = 0x307 };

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

// The letter of `to` that stands where this one does in `from`; itself if it is not there.
static uint32_t translated(uint32_t letter, const char *from, const char *to) {
  while (*from != '\0') {
    const uint32_t counterpart = text_next(&to);
    if (text_next(&from) == letter) return counterpart;
  }
  return letter;
}

static uint64_t accent_bit(uint32_t accent) { return UINT64_C(1) << (accent - FIRST_ACCENT); }

static uint32_t without_accents(uint32_t letter, uint64_t *accents) {
  size_t row = 0;
  while (letter >= 0x80 && row < COUNT_OF(compositions)) {
    const uint32_t bare = translated(letter, compositions[row].composed, compositions[row].bare);
    if (bare == letter) {
      row++;
      continue;
    }
    *accents |= accent_bit(compositions[row].accent);
    letter = bare;
    row = 0;
  }
  return letter;
}

// Turkish pairs I with ı and İ with i, so all four are taken for one letter.
static uint32_t small(uint32_t letter) {
  if (letter >= 'A' && letter <= 'Z') return letter + ('a' - 'A');
  return translated(letter, "ÆÐØÞĐĦĲĿŁŊŒŦƏƐƆƁƊƘƳƷẞı", "æðøþđħĳŀłŋœŧəɛɔɓɗƙƴʒßi");
}

static bool is_blank(uint32_t letter) {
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
    accents |= accent_bit(accent);
    *at = after;
  }
  return accents;
}

uint64_t name_hash(uint64_t hash, const char *name) {
  while (*name != '\0') {
    const uint32_t typed = text_next(&name);
    if (is_blank(typed)) continue;
    uint64_t accents = read_accents(&name);
    const uint32_t letter = small(without_accents(typed, &accents));
    if (letter == 'i') accents &= ~accent_bit(DOT_ABOVE);
    hash = hash_add(hash, letter);
    if (accents != 0) hash = hash_add(hash_add(hash, FIRST_ACCENT), accents);
  }
  return hash;
}
