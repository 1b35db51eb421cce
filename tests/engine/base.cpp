#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>

#include "engine/base/zeros.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

using namespace std::string_literals;

TEST_CASE("text is decoded from every Unicode form and line end") {
  for (const std::string& bytes :
       {"a\xC3\xA9\nb"s,
        "\xEF\xBB\xBF"
        "a\xC3\xA9\r\nb"s,
        "a\xC3\xA9\rb"s,
        "\xFF\xFE"
        "a\0\xE9\0\n\0b\0"s,
        "\xFE\xFF\0a\0\xE9\0\n\0b"s, "a\0\xE9\0\n\0b\0"s, "\xFF\xFE\0\0a\0\0\0\xE9\0\0\0\n\0\0\0b\0\0\0"s}) {
    CHECK(decode_text(bytes) == "a\xC3\xA9\nb");
  }
  CHECK(decode_text("\xFF\xFE\x3D\xD8\x00\xDE"s) == "\xF0\x9F\x98\x80");
}

TEST_CASE("printable text cannot steer a terminal") {
  CHECK(printable("é\x1B[2J\xFF\n") == R"(é\x1b[2J\xff\x0a)");
  CHECK(printable("\xC2\x9B") == Having{"\\x"});
}

TEST_CASE("numbers are decimal or hex, and nothing else") {
  CHECK(parse_number("010") == 10U);
  CHECK(parse_number("0xfF") == 255U);
  CHECK(parse_number("18446744073709551615") == unlimited);
  for (const char* text : {"", "0x", "-1", "+1", "1 ", "1e3", "18446744073709551616"}) CHECK(!parse_number(text));
}

TEST_CASE("a large block of zeros takes no memory until it is written, however many came before it") {
  constexpr size_t size = 28 * mebibyte;
  std::vector<u8> in_memory(size / static_cast<size_t>(::getpagesize()));
  for (int round = 0; round < 3; ++round) {
    const Zeros zeros = make_zeros(size);
    REQUIRE(::mincore(zeros.get(), size, in_memory.data()) == 0);
    CHECK(std::ranges::none_of(in_memory, [](u8 flags) { return (flags & 1) != 0; }));
    CHECK(std::exchange(zeros.get()[size - 1], 1) == 0);
  }
}

TEST_CASE("a PNG keeps its pixels, and anything else is refused") {
  const Bitmap bitmap{{2, 1}, {{1, 2, 3}, {250, 251, 252}}};
  const std::string png = encode_png(bitmap);
  CHECK(decode_png(png).pixels == bitmap.pixels);
  CHECK_THROWS_AS(decode_png(png.substr(0, 40)), Error);
  CHECK_THROWS_AS(decode_png("GIF89a"), Error);
  for (size_t index = 0; index < 256; ++index) CHECK(to_rgb332(rgb332_palette()[index]) == index);
}

TEST_CASE("a pixel past the end of a PNG's palette is black") {
  const std::string png = std::string(png_signature) +
                          "\0\0\0\x0DIHDR\0\0\0\3\0\0\0\1\x08\3\0\0\0sum."
                          "\0\0\0\3PLTE\7\7\7sum."
                          "\0\0\0\x0FIDAT\x78\1\1\4\0\xFB\xFF\0\0\x64\xFFsum.sum."
                          "\0\0\0\0IENDsum."s;
  CHECK((decode_png(png).pixels == std::vector<Colour>{{7, 7, 7}, {}, {}}));
  CHECK(decode_indexed_png(png).value().first.pixels == std::vector<u8>{0, 100, 255});
  CHECK(refusal_of([&] { decode_png(replaced(png, "PLTE", "gone")); }) == "the PNG file is damaged");
}

}  // namespace
}  // namespace curio
