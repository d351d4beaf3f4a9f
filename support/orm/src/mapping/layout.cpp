#include "mapping/layout.hpp"

#include <sql/tokens.hpp>

#include <algorithm>

#include "mapping/column_settings.hpp"
#include "mapping/mapping_error.hpp"
#include "values/names.hpp"
#include "values/value_member.hpp"

namespace orm::detail {
namespace {

// The member that embeds a value has the last word on the value's columns.
ColumnOptions overlay(const ColumnOptions& outer, ColumnOptions inner) {
    inner.length = outer.length ? outer.length : inner.length;
    inner.scale = outer.precision ? outer.scale : inner.scale;
    inner.precision = outer.precision ? outer.precision : inner.precision;
    inner.insertable = inner.insertable && outer.insertable;
    inner.updatable = inner.updatable && outer.updatable;
    inner.large = inner.large || outer.large;
    return inner;
}

int digits_after_second(std::int64_t ticks_per_second) {
    return ticks_per_second <= 1 ? 0 : 1 + digits_after_second(ticks_per_second / 10);
}

class MemberLayout {
public:
    MemberLayout(const MemberDeclaration& member, std::string place, const ColumnOptions& outer,
                 const std::vector<ConverterPointer>& converters)
        : member_(member),
          place_(std::move(place)),
          options_(overlay(outer, member.options)),
          converters_(converters) {}

    Layout make() const {
        Layout layout = of(*member_.type);
        if (member_.role == MemberRole::values || !member_.accessor.is_field()) {
            require_buildable(*member_.type);
        }
        apply_column_settings(member_, place_, layout.columns);
        return layout;
    }

private:
    Layout of(const TypeInfo& type) const {
        if (type.is_optional) {
            return optional(type);
        }
        if (const ConverterPointer converter = converter_for(type)) {
            require_assignable(type);
            Layout stored = unconverted(converter->stored_type);
            require_constructor(converter->stored_type);
            return {make_converted_shape(type, converter, std::move(stored.shape)),
                    std::move(stored.columns)};
        }
        return unconverted(type);
    }

    ConverterPointer converter_for(const TypeInfo& type) const {
        if (member_.converter && member_.converter->value_type == *type.id) {
            return member_.converter;
        }
        const auto found = std::find_if(converters_.rbegin(), converters_.rend(), [&](const auto& converter) {
            return converter->value_type == *type.id;
        });
        return found == converters_.rend() ? nullptr : *found;
    }

    Layout unconverted(const TypeInfo& type) const {
        const std::string name = name_of(*type.id);
        if (type.is_enum && type.enumerators == nullptr) {
            reject(place_, "has the plain enum {}. Make it an enum class, or map it with by_name().", name);
        }
        if (type.scalar.kind != Scalar::none) {
            return scalar(type);
        }
        if (type.alternatives != nullptr) {
            return variant(type);
        }
        if (type.declare != nullptr) {
            return embedded(type);
        }
        reject_type(type, name);
    }

    [[noreturn]] void reject_type(const TypeInfo& type, const std::string& name) const {
        const std::string outer = name.substr(0, name.find('<'));
        if (outer == "std::vector" || outer == "std::set" || outer == "orm::List" || outer == "orm::Set") {
            reject(
                place_,
                "is a collection, which does not fit a column. In an entity, map it with values<>(), or with "
                "one_to_many<>() if it holds entities. Or give it a converter.");
        }
        if (type.is_entity || outer == "orm::Ref" || outer == "std::shared_ptr") {
            reject(place_,
                   "has the type {}, and an entity does not fit a column. Hold its id instead, or an "
                   "orm::Ref that "
                   "is mapped with many_to_one<>() or one_to_one<>().",
                   name);
        }
        reject(place_,
               "has the type {0}, which the mapper cannot store. Give it a converter, with convert() or "
               "Model::converter(), or make it embeddable with `static void map(orm::Embeddable<{0}>&)`.",
               name);
    }

    Layout scalar(const TypeInfo& type) const {
        const ScalarInfo& info = type.scalar;
        Column column;
        column.name = member_.member != nullptr ? column_name_of(*member_.member) : member_.column;
        column.type = info.kind;
        column.is_wide = info.size > 4 || (info.size == 4 && !info.is_signed);
        // Bytes have no natural limit, so they are a large object unless a length says otherwise.
        column.is_large = info.kind == Scalar::blob ? options_.large || !options_.length
                                                    : options_.large && info.kind == Scalar::text;
        column.length = options_.length.value_or(column.length);
        column.precision = options_.precision.value_or(column.precision);
        column.scale =
            info.kind == Scalar::decimal ? options_.scale : digits_after_second(info.ticks_per_second);
        column.insertable = options_.insertable;
        column.updatable = options_.updatable;
        return {make_scalar_shape(type, column.scale), {column}};
    }

    Layout optional(const TypeInfo& type) const {
        const TypeInfo& held = *type.alternatives->type;
        if (held.is_optional) {
            reject(place_,
                   "nests one std::optional in another, and NULL can mean only one of them. Use one.");
        }
        Layout layout = of(held);
        require_buildable(held);
        require_assignable(type);
        for (Column& column : layout.columns) {
            column.nullable = column.nullable || !options_.not_null;
        }
        return {make_optional_shape(type, std::move(layout.shape)), std::move(layout.columns)};
    }

    Layout embedded(const TypeInfo& type) const {
        TypeDeclaration declared;
        type.declare(declared);
        if (declared.members.empty() && !type.is_empty) {
            const std::string name = name_of(*type.id);
            reject(place_,
                   "has the type {0}, whose map function maps nothing. Map each member with "
                   "column<&{0}::...>().",
                   name);
        }
        std::vector<ValueMember> members;
        std::vector<Column> columns;
        for (const auto& inner : declared.members) {
            Layout layout = MemberLayout{*inner, name_of(*inner->member), options_, converters_}.make();
            if (!inner->table.empty()) {
                reject(name_of(*inner->member),
                       "is part of a value. Call in_table() on the entity's member instead.");
            }
            members.emplace_back(*inner->member, inner->accessor, std::move(layout.shape), columns.size());
            columns.insert(columns.end(), layout.columns.begin(), layout.columns.end());
        }
        const std::size_t width = columns.size();
        return {make_embedded_shape(type, width, std::move(members)), std::move(columns)};
    }

    Layout variant(const TypeInfo& type) const {
        if (member_.discriminator.empty()) {
            reject(
                place_,
                "is a std::variant. Name the column that tells its alternatives apart with discriminator().");
        }
        require_assignable(type);
        std::vector<Column> columns = scalar(type_info<std::string>).columns;
        columns[0].name = member_.discriminator;
        std::vector<Alternative> alternatives;
        for (std::size_t index = 0; index < type.alternative_count; ++index) {
            const TypeInfo& held = *type.alternatives[index].type;
            Alternative alternative = alternative_of(held, columns);
            for (const Alternative& other : alternatives) {
                if (other.discriminator == alternative.discriminator) {
                    reject(place_, "gives two alternatives the value '{}'. Give each its own.",
                           other.discriminator);
                }
            }
            alternatives.push_back(std::move(alternative));
        }
        check_alternatives_belong_to(type);
        const std::size_t width = columns.size();
        return {make_variant_shape(type, width, std::move(alternatives)), std::move(columns)};
    }

    Alternative alternative_of(const TypeInfo& held, std::vector<Column>& columns) const {
        const bool has_no_state = held.is_empty && held.declare == nullptr;
        Layout layout = has_no_state ? Layout{make_embedded_shape(held, 0, {}), {}} : of(held);
        require_buildable(held);
        Alternative alternative{name_of(*held.id), std::move(layout.shape), {}};
        for (const auto& [type, value] : member_.alternatives) {
            alternative.discriminator = *type == *held.id ? value : alternative.discriminator;
        }
        for (Column& column : layout.columns) {
            std::size_t index = 0;
            while (index < columns.size() && !sql::same_name(columns[index].name, column.name)) {
                ++index;
            }
            column.nullable = true;
            if (index == columns.size()) {
                columns.push_back(column);
            }
            const bool is_taken =
                index == 0 || std::count(alternative.columns.begin(), alternative.columns.end(), index) > 0;
            if (is_taken || columns[index].type != column.type) {
                reject(place_, "uses the column {} for two things. Give one of them another name.",
                       column.name);
            }
            columns[index].is_wide = columns[index].is_wide || column.is_wide;
            columns[index].is_large = columns[index].is_large || column.is_large;
            columns[index].length = std::max(columns[index].length, column.length);
            alternative.columns.push_back(index);
        }
        return alternative;
    }

    void check_alternatives_belong_to(const TypeInfo& type) const {
        for (const auto& named : member_.alternatives) {
            if (std::none_of(type.alternatives, type.alternatives + type.alternative_count,
                             [&](const AlternativeInfo& held) { return *held.type->id == *named.first; })) {
                reject(place_, "cannot hold the type {}. Name only the variant's own alternatives.",
                       name_of(*named.first));
            }
        }
    }

    // Converters and variants make their own values. An embeddable starts blank.
    void require_buildable(const TypeInfo& type) const {
        if (type.alternatives == nullptr && !converter_for(type)) {
            require_constructor(type);
        }
    }

    void require_constructor(const TypeInfo& type) const {
        if (type.with_blank == nullptr) {
            reject(place_,
                   "holds the type {0}, which has no default constructor for loading. Add a private `{0}() = "
                   "default;` and `friend class orm::Access;`.",
                   name_of(*type.id));
        }
    }

    void require_assignable(const TypeInfo& type) const {
        if (type.move_assign == nullptr) {
            reject(place_, "has the type {}, which cannot be assigned. Make its members private, not const.",
                   name_of(*type.id));
        }
    }

    const MemberDeclaration& member_;
    std::string place_;
    ColumnOptions options_;
    const std::vector<ConverterPointer>& converters_;
};

}  // namespace

Layout lay_out(const MemberDeclaration& member, const std::vector<ConverterPointer>& converters) {
    return MemberLayout{member, name_of(*member.member), {}, converters}.make();
}

Layout lay_out(const TypeInfo& type, const std::string& column, const std::string& place,
               const std::vector<ConverterPointer>& converters) {
    MemberDeclaration member;
    member.type = &type;
    Layout layout = MemberLayout{member, place, {}, converters}.make();
    if (layout.columns.size() == 1) {
        layout.columns[0].name = column;
    }
    return layout;
}

std::vector<std::string> names_of(const std::vector<Column>& columns) {
    std::vector<std::string> names;
    for (const Column& column : columns) {
        names.push_back(column.name);
    }
    return names;
}

}  // namespace orm::detail
