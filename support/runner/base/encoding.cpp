#include "base/encoding.hpp"

#include <iconv.h>

#include <cstddef>
#include <optional>

#include "base/text.hpp"

namespace kata {
namespace {

using namespace std::string_view_literals;

// The length of the UTF-8 character that starts the text, or 0 when it is not valid.
std::size_t character_length(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) {
        return 1;
    }
    const std::size_t length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length) {
        return 0;
    }
    unsigned code = lead & (0xFFU >> (length + 1));
    for (const char next : text.substr(1, length - 1)) {
        const auto byte = static_cast<unsigned char>(next);
        if ((byte & 0xC0U) != 0x80) {
            return 0;
        }
        code = code << 6U | (byte & 0x3FU);
    }
    const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return overlong || surrogate || code > 0x10FFFF ? 0 : length;
}

std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (converter == reinterpret_cast<iconv_t>(-1)) {
        return std::nullopt;
    }
    std::string text(bytes.size() * 3, '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = text.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    text.resize(text.size() - out_left);
    return in_left == 0 ? std::optional{text} : std::nullopt;
}

bool is_utf8(const std::string& bytes) {
    const char* const end = bytes.data() + bytes.size();
    for (const char* at = bytes.data(); at != end;) {
        const bool ascii = static_cast<unsigned char>(*at) < 0x80;
        const std::size_t length = ascii ? 1 : character_length({at, static_cast<std::size_t>(end - at)});
        if (length == 0) {
            return false;
        }
        at += length;
    }
    return true;
}

// Source files start with an ASCII character, so its zero bytes reveal a wide encoding that has no mark.
const char* foreign_encoding(const std::string& bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || (bytes.size() >= 4 && bytes.substr(1, 3) == "\0\0\0"sv)) {
        return "UTF-32LE";
    }
    if (bytes.starts_with("\0\0"sv)) {
        return "UTF-32BE";
    }
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() >= 2 && bytes[1] == '\0')) {
        return "UTF-16LE";
    }
    if (bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0')) {
        return "UTF-16BE";
    }
    return is_utf8(bytes) ? nullptr : "CP949";
}

}  // namespace

std::string normalise_text(std::string bytes) {
    constexpr auto byte_order_mark = "\xEF\xBB\xBF"sv;
    if (!bytes.starts_with(byte_order_mark)) {
        if (const char* encoding = foreign_encoding(bytes)) {
            bytes = to_utf8(bytes, encoding).value_or(bytes);
        }
    }
    while (bytes.starts_with(byte_order_mark)) {
        bytes.erase(0, byte_order_mark.size());
    }
    if (bytes.ends_with('\x1A')) {  // the end-of-file mark of old Windows tools
        bytes.pop_back();
    }
    return replace_all(replace_all(std::move(bytes), "\r\n", "\n"), "\r", "\n");
}

std::string printable(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) {
        const std::size_t length = character_length(bytes);
        const auto character = bytes.substr(0, length == 0 ? 1 : length);
        const bool control = (character < " " && character != "\n" && character != "\t") ||
                             character == "\x7F" || (character >= "\xC2\x80" && character <= "\xC2\x9F");
        const bool forbidden_in_xml = character == "\uFFFE" || character == "\uFFFF";
        if (character != "\r") {
            text.append(length == 0 || control || forbidden_in_xml ? "\uFFFD" : character);
        }
        bytes.remove_prefix(character.size());
    }
    return text;
}

}  // namespace kata
