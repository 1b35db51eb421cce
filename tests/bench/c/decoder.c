// Decodes blocks of 8x8 pixels as a JPEG decoder does: codes of varying length, a cosine transform in 16 bits, and a
// change of colour space with clamping. The stream is random.
#include "rounds.h"

enum { stream_size = 4096, block_count = 96, longest_code = 6 };

static uint8_t stream[stream_size];
static uint16_t stream_at;
static uint16_t bit_buffer;
static uint8_t bits_left;

static int16_t coefficients[64];
static uint8_t order[64];
static uint8_t planes[3][64];
static uint8_t pixels[64][3];

static uint8_t take_bit(void) {
  if (bits_left == 0) {
    bit_buffer = stream[stream_at++ % stream_size];
    bits_left = 8;
  }
  return (bit_buffer >> --bits_left) & 1;
}

/// A symbol has a run of zeros in its upper half, and the size of the next number in its lower.
static uint8_t take_symbol(void) {
  static const uint8_t last_code[longest_code] = {0, 1, 5, 13, 29, 63};
  static const uint8_t first_symbol[longest_code] = {0, 0, 2, 4, 6, 8};
  static const uint8_t symbols[] = {0x01, 0x02, 0x03, 0x11, 0x04, 0x21, 0x12, 0x05, 0x31, 0x00, 0x06, 0x52};
  uint8_t code = take_bit();
  uint8_t length = 0;
  while (length == 0 || code > last_code[length]) {
    code = (uint8_t)(code << 1 | take_bit());
    ++length;
  }
  return symbols[first_symbol[length] + last_code[length] - code];
}

static int16_t take_number(uint8_t size) {
  int16_t number = 0;
  for (uint8_t bit = 0; bit < size; ++bit) number = (int16_t)(number << 1 | take_bit());
  return (int16_t)(2 * number >= 1 << size ? number : number - (1 << size) + 1);
}

static int16_t scaled(int16_t number, int factor) { return (int16_t)((number * factor + 128) >> 8); }

static uint8_t clamped(int number) {
  if (number < 0) return 0;
  return number > 255 ? 255 : (uint8_t)number;
}

/// The factors are 256 times the cosines of multiples of a sixteenth of pi.
static void transform(int16_t* line, int step) {
  int16_t in[8];
  for (int i = 0; i < 8; ++i) in[i] = line[i * step];
  const int sum = scaled((int16_t)(in[0] + in[4]), 181);
  const int difference = scaled((int16_t)(in[0] - in[4]), 181);
  const int wide = scaled(in[2], 237) + scaled(in[6], 98);
  const int narrow = scaled(in[2], 98) - scaled(in[6], 237);
  const int even[4] = {sum + wide, difference + narrow, difference - narrow, sum - wide};
  const int odd[4] = {scaled(in[1], 251) + scaled(in[3], 213) + scaled(in[5], 142) + scaled(in[7], 50),
                      scaled(in[1], 213) - scaled(in[3], 50) - scaled(in[5], 251) - scaled(in[7], 142),
                      scaled(in[1], 142) - scaled(in[3], 251) + scaled(in[5], 50) + scaled(in[7], 213),
                      scaled(in[1], 50) - scaled(in[3], 142) + scaled(in[5], 213) - scaled(in[7], 251)};
  for (int i = 0; i < 4; ++i) {
    line[i * step] = (int16_t)((even[i] + odd[i]) >> 1);
    line[(7 - i) * step] = (int16_t)((even[i] - odd[i]) >> 1);
  }
}

static void decode_plane(uint8_t* plane) {
  for (int i = 0; i < 64; ++i) coefficients[i] = 0;
  for (uint8_t index = 0; index < 64; ++index) {
    const uint8_t symbol = take_symbol();
    index = (uint8_t)(index + (symbol >> 4));
    if (symbol == 0 || index >= 64) break;
    coefficients[order[index]] = (int16_t)(take_number(symbol & 15) * (4 + index / 4));
  }
  for (int row = 0; row < 8; ++row) transform(coefficients + 8 * row, 1);
  for (int column = 0; column < 8; ++column) transform(coefficients + column, 8);
  for (int i = 0; i < 64; ++i) plane[i] = clamped(coefficients[i] + 128);
}

static uint32_t round_of_work(void) {
  for (int i = 0; i < stream_size; ++i) stream[i] = (uint8_t)next_random();
  for (int diagonal = 0, index = 0; diagonal < 15; ++diagonal) {
    for (int row = 0; row < 8; ++row) {
      if (diagonal >= row && diagonal - row < 8) order[index++] = (uint8_t)(7 * row + diagonal);
    }
  }
  uint32_t checksum = 0;
  for (int block = 0; block < block_count; ++block) {
    for (int plane = 0; plane < 3; ++plane) decode_plane(planes[plane]);
    for (int i = 0; i < 64; ++i) {
      const int16_t blue = (int16_t)(planes[1][i] - 128);
      const int16_t red = (int16_t)(planes[2][i] - 128);
      pixels[i][0] = clamped(planes[0][i] + scaled(red, 359));
      pixels[i][1] = clamped(planes[0][i] - scaled(blue, 88) - scaled(red, 183));
      pixels[i][2] = clamped(planes[0][i] + scaled(blue, 454));
    }
    for (int i = 0; i < 64; ++i) checksum = checksum * 3 + pixels[i][i % 3];
  }
  return checksum;
}
