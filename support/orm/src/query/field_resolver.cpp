#include "query/field_resolver.hpp"

#include <fmt/format.h>
#include <orm/errors.hpp>

#include "values/names.hpp"

namespace orm::detail {
namespace {

const ValueMember* property_of(const EntityModel& entity, const MemberInfo* member) {
    for (const Property& property : entity.properties) {
        if (property.member.info == member) {
            return &property.member;
        }
    }
    return nullptr;
}

const Association* association_of(const EntityModel& entity, const MemberInfo* member) {
    for (const auto& association : entity.associations) {
        if (association->member == member) {
            return association.get();
        }
    }
    return nullptr;
}

// Follows the rest of the path into an embedded value.
Part descend(Part part, const Path& path, std::size_t step) {
    for (; step < path.depth; ++step) {
        const std::optional<Part> inner = part.shape->part(*path.members[step]);
        if (!inner) {
            throw QueryError(
                fmt::format("The query names {}, which has no column of its own inside {}. Map it, or, if "
                            "a converter stores the value whole, compare the whole value.",
                            name_of(*path.members[step]), name_of(*path.members[step - 1])));
        }
        part = {inner->shape, part.first_column + inner->first_column};
    }
    return part;
}

ResolvedField field_in(const std::string& table, const std::string& alias, const std::vector<Column>& columns,
                       Part part) {
    ResolvedField field;
    field.table = table;
    field.shape = part.shape;
    for (std::size_t index = part.first_column; index < part.first_column + part.shape->width(); ++index) {
        field.columns.push_back(qualified(alias, columns[index].name));
        field.mapped.push_back(&columns[index]);
    }
    return field;
}

ResolvedField position_in(const Branch& list) {
    const Association& association = *list.association;
    if (!association.is_ordered()) {
        throw QueryError(fmt::format("{} stores no positions. Give it an order_column().", association.name));
    }
    static const ShapePointer integer = make_scalar_shape(type_info<std::int64_t>, 0);
    static const std::vector<Column> position(1);
    ResolvedField field = field_in(association.table, list.alias, position, {integer.get(), 0});
    field.columns = {qualified(list.alias, association.order_column)};
    return field;
}

}  // namespace

Texts ResolvedField::comparable() const {
    Texts result = columns;
    for (std::size_t index = 0; index < mapped.size(); ++index) {
        result[index] += mapped[index]->type == Scalar::decimal ? " COLLATE decimal" : "";
    }
    return result;
}

void ResolvedField::require_value() const {
    if (shape == nullptr) {
        throw QueryError(
            fmt::format("{0} is a collection or a reference, and the query needs a value here. Go on to one "
                        "of its members, such as the id: orm::field<&{0}, &...>.",
                        name));
    }
}

FieldResolver::FieldResolver(const Metamodel& model, const QueryDescription& query)
    : root(from.start_at(*model.class_of(*query.entity).entity)), sources_{&root} {
    for (const EntityJoin& join : query.joins) {
        add_join(model, join);
    }
}

void FieldResolver::add_join(const Metamodel& model, const EntityJoin& join) {
    const ClassModel& type = model.class_of(*join.entity);
    for (const Source* source : sources_) {
        if (source->entity == type.entity) {
            throw QueryError(
                fmt::format("The query reads {} already, so a field could not tell the two apart. Join "
                            "it to itself through a many_to_one, or with native().",
                            type.entity->name()));
        }
    }
    const ResolvedField left = resolve(join.left);
    left.require_value();
    from.join(*type.entity, !join.is_optional, [&](Source& joined, std::string& condition) {
        sources_.push_back(&joined);
        const ResolvedField right = resolve_from(joined, join.right, 0);
        if (right.columns.size() != left.columns.size()) {
            throw QueryError(
                fmt::format("{} is not stored as the field that it is joined to is.", left.name));
        }
        condition = pairwise_equal(right.comparable(), left.columns);
        if (type.subtype) {
            Texts values;
            for (const std::string& value : type.discriminators) {
                values.push_back(sql::to_literal(Cell::of_text(value)));
            }
            condition += fmt::format(" AND {} IN ({})",
                                     from.column(joined, *type.entity->discriminator_column), listed(values));
        }
        repeats_roots = repeats_roots || right.columns != from.key(joined);
    });
}

ResolvedField FieldResolver::resolve(const Path& path) {
    Source* start = &root;
    for (auto source = sources_.rbegin(); source != sources_.rend(); ++source) {
        const EntityModel& entity = *(*source)->entity;
        if (property_of(entity, path.members[0]) != nullptr ||
            association_of(entity, path.members[0]) != nullptr) {
            start = *source;
        }
    }
    ResolvedField field = resolve_from(*start, path, 0);
    field.name = name_of(*path.members[path.depth - 1]);
    return field;
}

ResolvedField FieldResolver::resolve_from(Source& source, const Path& path, std::size_t step) {
    const EntityModel& entity = *source.entity;
    if (const Association* association = association_of(entity, path.members[step])) {
        return resolve_association(source, *association, path, step + 1);
    }
    const ValueMember* property = property_of(entity, path.members[step]);
    if (property == nullptr) {
        throw QueryError(
            fmt::format("The query names {}, which the mapping of {} does not mention. Map it, or name a "
                        "data member that is mapped.",
                        name_of(*path.members[step]), entity.name()));
    }
    const Part part = descend({property->shape.get(), property->first_column}, path, step + 1);
    ResolvedField field;
    field.shape = part.shape;
    field.columns = from.columns(source, part.first_column, part.shape->width());
    for (std::size_t index = 0; index < part.shape->width(); ++index) {
        const EntityColumn& column = entity.columns[part.first_column + index];
        field.mapped.push_back(&column);
        field.table = entity.tables[column.table].name;
    }
    return field;
}

// `step` is the member after the association.
ResolvedField FieldResolver::resolve_association(Source& owner, const Association& association,
                                                 const Path& path, std::size_t step) {
    const bool is_last = step == path.depth;
    if (is_last && !path.is_position) {
        ResolvedField field;
        field.association = &association;
        field.owner = &owner;
        return field;
    }
    // The foreign key holds the target's id, so no join is needed for that.
    if (association.is_reference() && path.members[step] == association.target->entity->id().info) {
        const Part part = descend({association.target->entity->id().shape.get(), 0}, path, step + 1);
        return field_in(association.table, owner.aliases[0], association.key_columns, part);
    }
    const Branch& branch = from.join_once(owner, association);
    ResolvedField field;
    if (is_last) {
        field = position_in(branch);
    } else if (association.holds_values()) {
        field = field_in(association.table, branch.alias, association.element_columns,
                         descend({association.element.get(), 0}, path, step));
    } else {
        field = resolve_from(*branch.target, path, step);
    }
    if (association.is_collection()) {
        repeats_roots = true;
        field.collections.push_back(&branch);
    }
    return field;
}

}  // namespace orm::detail
