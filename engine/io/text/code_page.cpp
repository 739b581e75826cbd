#include "io/text/code_page.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "io/fault.hpp"
#include "io/text/decoder.hpp"
#include "io/text/strings.hpp"
#include "model/wording.hpp"

namespace arcwalk::io {
namespace {

/// Names for iconv to try in turn. Files labelled with a standard are written in Windows' superset of it.
std::vector<std::string> iconv_names(std::string_view encoding) {
  const std::string name = lower_case(trimmed(encoding));
  // iconv reads an empty name as the locale's, and options after a slash.
  if (name.empty() || contains(name, "/")) return {};
  if (is_one_of(name, {"latin1", "latin-1", "iso-8859-1", "ansi"})) return {"windows-1252"};
  if (is_one_of(name, {"shift_jis", "shift-jis", "sjis", "cp932", "windows-932"})) return {"cp932", "sjis"};
  if (is_one_of(name, {"euc-kr", "windows-949"})) return {"cp949"};
  if (is_one_of(name, {"gb2312", "cp936", "windows-936"})) return {"gbk"};
  return {name};
}

std::optional<std::string> known_name(std::string_view encoding) {
  for (const std::string& name : iconv_names(encoding)) {
    if (can_decode(name)) return name;
  }
  return std::nullopt;
}

/// A run of bytes outside ASCII.
struct Run {
  std::string_view bytes;
  bool touches_letter = false;
};

std::vector<Run> first_runs(std::string_view bytes) {
  constexpr std::size_t kEnough = 2000;
  std::vector<Run> runs;
  for (std::size_t start = 0; start < bytes.size() && runs.size() < kEnough; ++start) {
    if (is_ascii(bytes[start])) continue;
    std::size_t end = start;
    while (end < bytes.size() && !is_ascii(bytes[end])) ++end;
    const bool touches = (start > 0 && is_ascii_letter(bytes[start - 1])) ||
                         (end < bytes.size() && is_ascii_letter(bytes[end]));
    runs.push_back({bytes.substr(start, end - start), touches});
    start = end;
  }
  return runs;
}

/// Western text has an accented letter or two inside ASCII words, and a few signs that stand alone.
bool looks_western(const Run& run) {
  constexpr std::string_view kUnused = "\x81\x83\x8D\x8F\x90\x9D";
  // Signs such as £ and ³, in places where Central Europe has letters.
  constexpr std::string_view kNeverInWords = "\x8C\x9F\xA3\xA5\xAF\xB3\xB9\xBC\xBE\xBF";
  if (run.bytes.find_first_of(kUnused) != std::string_view::npos) return false;
  if (!run.touches_letter) return run.bytes.size() == 1 || contains(run.bytes, "\xA0");
  return run.bytes.size() <= 3 && run.bytes.find_first_of(kNeverInWords) == std::string_view::npos;
}

/// An alphabet whose small letters lie at the top of its code page.
struct Alphabet {
  std::string_view code_page;
  unsigned char first_small;
  std::string_view vowels;
};

constexpr std::array<Alphabet, 2> kAlphabets{{
    {"windows-1251", 0xE0, "\xC0\xC5\xC8\xCE\xD3\xDF\xB3\xB8\xE0\xE5\xE8\xEE\xF3\xFB\xFD\xFE\xFF"},
    {"windows-1253", 0xDC,
     "\xC1\xC5\xC7\xC9\xCF\xD5\xD9\xDC\xDD\xDE\xDF\xE1\xE5\xE7\xE9\xEF\xF5\xF9\xFC\xFD\xFE"},
}};

/// Words of an alphabet have no capital after a small letter, a good share of vowels, and no ASCII.
bool spells_words(const std::vector<Run>& runs, const Alphabet& alphabet) {
  constexpr unsigned char kFirstCapital = 0xC0;
  std::size_t letters = 0;
  std::size_t vowels = 0;
  std::size_t signs = 0;
  for (const Run& run : runs) {
    if (run.touches_letter) return false;
    bool after_small = false;
    for (const char byte : run.bytes) {
      const auto code = static_cast<unsigned char>(byte);
      if (after_small && code >= kFirstCapital && code < alphabet.first_small) return false;
      after_small = code >= alphabet.first_small;
      ++(code >= kFirstCapital ? letters : signs);
      vowels += contains(alphabet.vowels, {&byte, 1});
    }
  }
  return letters >= 8 && signs * 8 <= letters && vowels * 3 >= letters;
}

}  // namespace

bool is_known_encoding(std::string_view encoding) { return known_name(encoding).has_value(); }

void require_known_encoding(std::string_view encoding) {
  if (is_known_encoding(encoding)) return;
  throw Error(ErrorCode::bad_usage, "the encoding " + in_quotes(encoding) +
                                        " is unknown. Name a code page such as windows-1251 or shift_jis.");
}

std::string convert_to_utf8(std::string_view bytes, std::string_view encoding) {
  const std::optional<std::string> known = known_name(encoding);
  const std::string name(encoding);
  if (!known) throw fault("this system cannot decode " + name + ". Save the file as UTF-8.");
  Decoded decoded = decode(bytes, *known);
  if (decoded.is_whole) return std::move(decoded.text);
  throw fault("the text is cut short, or is not " + name +
                  ". Save the file as UTF-8, or name its code page with --encoding.",
              LineCounter(decoded.text).line_at(decoded.text.size()));
}

std::optional<std::string_view> guess_code_page(std::string_view bytes) {
  const std::vector<Run> runs = first_runs(bytes);
  if (std::all_of(runs.begin(), runs.end(), looks_western)) return "windows-1252";
  std::optional<std::string_view> found;
  for (const Alphabet& alphabet : kAlphabets) {
    if (!spells_words(runs, alphabet)) continue;
    if (found) return std::nullopt;
    found = alphabet.code_page;
  }
  return found;
}

}  // namespace arcwalk::io
