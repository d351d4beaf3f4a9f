// One member of an entity or an embeddable: where it is in its object, and which cells are its own.
#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "values/shape.hpp"

namespace orm::detail {

class ValueMember {
public:
    ValueMember(const MemberInfo& member, Accessor way_in, ShapePointer its_shape, std::size_t first);

    // Text and integers are most of any row, so these two handle them without a virtual call.
    void write(const void* object, Row& row) const {
        const void* value = static_cast<const char*>(object) + accessor.offset;
        if (shortcut_ == Shortcut::text) {
            append_bytes(row, sql::Kind::text, *static_cast<const std::string*>(value));
        } else if (shortcut_ == Shortcut::int64) {
            append_tagged(row, sql::Kind::integer, *static_cast<const std::int64_t*>(value));
        } else if (shortcut_ == Shortcut::int32) {
            append_tagged(row, sql::Kind::integer, std::int64_t{*static_cast<const std::int32_t*>(value)});
        } else {
            write_by_shape(object, row);
        }
    }

    // `cells` are those of the whole object.
    void read(void* object, const Cell* cells) const {
        void* value = accessor.address(object);
        const Cell& cell = cells[first_column];
        if (shortcut_ == Shortcut::text && cell.kind == sql::Kind::text) {
            set_text(*static_cast<std::string*>(value), cell.bytes);
        } else if (shortcut_ == Shortcut::int64 && cell.kind == sql::Kind::integer) {
            *static_cast<std::int64_t*>(value) = cell.integer;
        } else if (shortcut_ == Shortcut::int32 && cell.kind == sql::Kind::integer &&
                   std::in_range<std::int32_t>(cell.integer)) {
            *static_cast<std::int32_t*>(value) = static_cast<std::int32_t>(cell.integer);
        } else {
            read_by_shape(object, cells);
        }
    }

    const MemberInfo* info;
    Accessor accessor;
    ShapePointer shape;
    std::size_t first_column;

private:
    enum class Shortcut { none, text, int64, int32 };

    // Quicker than assign(), which must allow for overlap.
    static void set_text(std::string& text, std::string_view bytes) {
        text.clear();
        text.append(bytes);
    }

    void write_by_shape(const void* object, Row& row) const;
    void read_by_shape(void* object, const Cell* cells) const;

    Shortcut shortcut_ = Shortcut::none;
};

}  // namespace orm::detail
