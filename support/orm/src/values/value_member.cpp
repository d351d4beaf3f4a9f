#include "values/value_member.hpp"

namespace orm::detail {

ValueMember::ValueMember(const MemberInfo& member, Accessor way_in, ShapePointer its_shape, std::size_t first)
    : info(&member), accessor(way_in), shape(std::move(its_shape)), first_column(first) {
    if (!accessor.is_field() || !shape->is_scalar()) {
        return;
    }
    const std::type_info& type = *shape->type().id;
    if (type == typeid(std::string)) {
        shortcut_ = Shortcut::text;
    } else if (type == typeid(std::int64_t)) {
        shortcut_ = Shortcut::int64;
    } else if (type == typeid(std::int32_t)) {
        shortcut_ = Shortcut::int32;
    }
}

void ValueMember::write_by_shape(const void* object, Row& row) const {
    // The same accessor serves reading and writing; this only reads.
    void* source = const_cast<void*>(object);
    if (accessor.is_field()) {
        shape->write(accessor.address(source), row);
    } else {
        accessor.get(source, [&](const void* value) { shape->write(value, row); });
    }
}

void ValueMember::read_by_shape(void* object, const Cell* cells) const {
    if (accessor.is_field()) {
        return shape->read(accessor.address(object), cells + first_column);
    }
    shape->build(cells + first_column, [&](void* value) {
        try {
            accessor.set(object, value);
        } catch (const std::exception& refusal) {
            throw BadValue(refusal.what(), cells + first_column);
        }
    });
}

}  // namespace orm::detail
