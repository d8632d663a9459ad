#pragma once

#include <string>

namespace wideberth {

enum class Decoding { Sure, Guessed };

/// Turns a file's bytes into UTF-8 whose lines end in a line feed, without a byte-order mark or an
/// XML declaration. What is not UTF-8 and marks no encoding is guessed to be Windows-1252. Throws
/// `InputError` if it is no text.
Decoding decode_text(std::string& bytes);

/// Only the guess, for the text that a library hands over.
void ensure_utf8(std::string& text);

}  // namespace wideberth
