// The shapes of the types that fit one column by themselves.
#include <fmt/format.h>

#include <bitset>
#include <cmath>
#include <limits>
#include <utility>

#include "values/names.hpp"
#include "values/shape.hpp"
#include "values/temporal.hpp"

namespace orm::detail {
namespace {

// Calls `use` with a zero of the integer type that `type` describes.
template <class Use>
auto with_integer_type(const ScalarInfo& type, Use use) {
    switch (type.size) {
        case 1:
            return type.is_signed ? use(std::int8_t{}) : use(std::uint8_t{});
        case 2:
            return type.is_signed ? use(std::int16_t{}) : use(std::uint16_t{});
        case 4:
            return type.is_signed ? use(std::int32_t{}) : use(std::uint32_t{});
        default:
            return type.is_signed ? use(std::int64_t{}) : use(std::uint64_t{});
    }
}

class ScalarShape : public Shape {
public:
    explicit ScalarShape(const TypeInfo& type) : Shape(type, 1) {}

    bool is_scalar() const override { return true; }

protected:
    void expect(const Cell* cell, sql::Kind kind) const {
        if (cell->kind != kind) {
            refuse(cell);
        }
    }

    [[noreturn]] void refuse(const Cell* cell) const {
        const std::string name = name_of(*type().id);
        throw BadValue(cell->is_null()
                           ? fmt::format("the member is required; std::optional<{}> would allow NULL", name)
                           : fmt::format("it does not fit the type {}", name),
                       cell);
    }
};

class BooleanShape final : public ScalarShape {
public:
    using ScalarShape::ScalarShape;

    void write(const void* value, Row& row) const override {
        append(row, Cell::of_integer(*static_cast<const bool*>(value) ? 1 : 0));
    }

    void read(void* value, const Cell* cell) const override {
        if (*cell != Cell::of_integer(0) && *cell != Cell::of_integer(1)) {
            refuse(cell);
        }
        *static_cast<bool*>(value) = cell->integer == 1;
    }
};

template <class Integer>
std::int64_t widen(const void* value) {
    Integer number;
    std::memcpy(&number, value, sizeof number);
    if (!std::in_range<std::int64_t>(number)) {
        throw BadValue(std::to_string(number) + " is too large for SQLite's 64-bit integers");
    }
    return static_cast<std::int64_t>(number);
}

// It copies bytes, because the member may be an enum, or `long long` where Integer is `long`.
template <class Integer>
class IntegerShape final : public ScalarShape {
public:
    using ScalarShape::ScalarShape;

    void write(const void* value, Row& row) const override {
        append_tagged(row, sql::Kind::integer, widen<Integer>(value));
    }

    void read(void* value, const Cell* cell) const override {
        if (cell->kind != sql::Kind::integer || !std::in_range<Integer>(cell->integer)) {
            refuse(cell);
        }
        const auto number = static_cast<Integer>(cell->integer);
        std::memcpy(value, &number, sizeof number);
    }
};

ShapePointer make_integer_shape(const TypeInfo& type) {
    return with_integer_type(type.scalar,
                             [&](auto zero) { return ShapePointer{new IntegerShape<decltype(zero)>{type}}; });
}

class OrdinalShape final : public ScalarShape {
public:
    // The compiler spells an enumerator by name, and any other value as a cast such as `(State)7`.
    explicit OrdinalShape(const TypeInfo& type) : ScalarShape(type), integer_(make_integer_shape(type)) {
        const std::string_view spelled = type.enumerators();
        for (std::size_t ordinal = 0; ordinal < named_.size(); ++ordinal) {
            const bool is_last = ordinal + 1 == named_.size();
            named_[ordinal] =
                spelled.find(fmt::format("){}{}", ordinal, is_last ? "" : ",")) == std::string::npos;
        }
    }

    void write(const void* value, Row& row) const override {
        check(integer_at(type().scalar, value), nullptr);
        integer_->write(value, row);
    }

    void read(void* value, const Cell* cell) const override {
        expect(cell, sql::Kind::integer);
        check(cell->integer, cell);
        integer_->read(value, cell);
    }

private:
    void check(std::int64_t ordinal, const Cell* cell) const {
        if (ordinal < 0 || ordinal >= ordinal_limit) {
            throw BadValue(
                fmt::format("{} is no ordinal of {}, since ordinals run from 0 to {}; other enumerators "
                            "need by_name() or a converter",
                            ordinal, name_of(*type().id), ordinal_limit - 1),
                cell);
        }
        if (!named_[static_cast<std::size_t>(ordinal)]) {
            throw BadValue(fmt::format("{} has no enumerator {}", name_of(*type().id), ordinal), cell);
        }
    }

    ShapePointer integer_;
    std::bitset<ordinal_limit> named_;
};

template <class Real>
class RealShape final : public ScalarShape {
public:
    using ScalarShape::ScalarShape;

    void write(const void* value, Row& row) const override {
        const auto number = static_cast<double>(*static_cast<const Real*>(value));
        if (std::isnan(number)) {
            throw BadValue("it is NaN, which SQLite would store as NULL");
        }
        append_tagged(row, sql::Kind::real, number);
    }

    void read(void* value, const Cell* cell) const override {
        if (cell->kind != sql::Kind::integer) {
            expect(cell, sql::Kind::real);
        }
        const double number = cell->kind == sql::Kind::real ? cell->real : static_cast<double>(cell->integer);
        if (std::isfinite(number) &&
            std::abs(number) > static_cast<double>(std::numeric_limits<Real>::max())) {
            refuse(cell);
        }
        *static_cast<Real*>(value) = static_cast<Real>(number);
    }
};

class TextShape final : public ScalarShape {
public:
    using ScalarShape::ScalarShape;

    void write(const void* value, Row& row) const override {
        append_bytes(row, sql::Kind::text, *static_cast<const std::string*>(value));
    }

    void read(void* value, const Cell* cell) const override {
        expect(cell, sql::Kind::text);
        static_cast<std::string*>(value)->assign(cell->bytes);
    }
};

class BlobShape final : public ScalarShape {
public:
    using ScalarShape::ScalarShape;

    void write(const void* value, Row& row) const override {
        const auto& blob = *static_cast<const sql::Blob*>(value);
        append_bytes(row, sql::Kind::blob, {reinterpret_cast<const char*>(blob.data()), blob.size()});
    }

    void read(void* value, const Cell* cell) const override {
        expect(cell, sql::Kind::blob);
        const auto* bytes = reinterpret_cast<const std::byte*>(cell->bytes.data());
        static_cast<sql::Blob*>(value)->assign(bytes, bytes + cell->bytes.size());
    }
};

// Text, because SQLite's own decimals are doubles.
class DecimalShape final : public ScalarShape {
public:
    DecimalShape(const TypeInfo& type, int scale) : ScalarShape(type), scale_(scale) {}

    void write(const void* value, Row& row) const override {
        try {
            append_bytes(row, sql::Kind::text,
                         static_cast<const Decimal*>(value)->at_scale(scale_).to_string());
        } catch (const std::overflow_error& error) {
            throw BadValue(error.what());
        }
    }

    void read(void* value, const Cell* cell) const override {
        if (cell->is_null() || cell->kind == sql::Kind::blob) {
            refuse(cell);
        }
        try {
            const bool is_text = cell->kind == sql::Kind::text;
            *static_cast<Decimal*>(value) = is_text ? Decimal{cell->bytes} : Decimal{sql::to_literal(*cell)};
        } catch (const std::exception& error) {
            throw BadValue(error.what(), cell);
        }
    }

private:
    int scale_;
};

class TemporalShape final : public ScalarShape {
public:
    using ScalarShape::ScalarShape;

    void write(const void* value, Row& row) const override {
        try {
            append_bytes(row, sql::Kind::text, format_temporal(type().scalar, type().scalar.ticks(value)));
        } catch (const std::invalid_argument& error) {
            throw BadValue(error.what());
        }
    }

    void read(void* value, const Cell* cell) const override {
        expect(cell, sql::Kind::text);
        try {
            type().scalar.set_ticks(value, parse_temporal(type().scalar, cell->bytes));
        } catch (const std::invalid_argument& error) {
            throw BadValue(error.what(), cell);
        }
    }
};

}  // namespace

std::int64_t integer_at(const ScalarInfo& type, const void* value) {
    return with_integer_type(type, [value](auto zero) { return widen<decltype(zero)>(value); });
}

ShapePointer make_scalar_shape(const TypeInfo& type, int decimal_scale) {
    switch (type.scalar.kind) {
        case Scalar::boolean:
            return ShapePointer{new BooleanShape{type}};
        case Scalar::integer:
            return type.is_enum ? ShapePointer{new OrdinalShape{type}} : make_integer_shape(type);
        case Scalar::real:
            return type.scalar.size == sizeof(float) ? ShapePointer{new RealShape<float>{type}}
                                                     : ShapePointer{new RealShape<double>{type}};
        case Scalar::text:
            return ShapePointer{new TextShape{type}};
        case Scalar::blob:
            return ShapePointer{new BlobShape{type}};
        case Scalar::decimal:
            return ShapePointer{new DecimalShape{type, decimal_scale}};
        default:
            return ShapePointer{new TemporalShape{type}};
    }
}

}  // namespace orm::detail
