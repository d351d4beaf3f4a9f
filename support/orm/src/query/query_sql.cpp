#include "query/query_sql.hpp"

#include <fmt/format.h>
#include <orm/errors.hpp>

#include <algorithm>

#include "query/where_clause.hpp"
#include "values/names.hpp"

namespace orm::detail {
namespace {

void check_fetches(const Metamodel& model, const QueryDescription& query) {
    for (const FetchOverride& wanted : query.fetches) {
        const auto has_it = [&](const auto& entity) {
            return std::any_of(entity->associations.begin(), entity->associations.end(),
                               [&](const auto& association) { return association->member == wanted.member; });
        };
        if (std::none_of(model.entities.begin(), model.entities.end(), has_it)) {
            throw QueryError(fmt::format("fetch() needs a mapped collection or reference, and {} is neither.",
                                         name_of(*wanted.member)));
        }
    }
}

}  // namespace

QuerySql::QuerySql(const Metamodel& model, const QueryDescription& query)
    : query_(query), fields_(model, query) {
    check_fetches(model, query);
    const ClassModel& type = model.class_of(*query.entity);
    if (type.subtype) {
        const std::string column = fields_.from.column(fields_.root, *type.entity->discriminator_column);
        conditions_.push_back(is_one_of({column}, type.discriminators.size()));
        for (const std::string& value : type.discriminators) {
            append(parameters, Cell::of_text(value));
        }
    }
    if (query.condition.node() != nullptr) {
        conditions_.push_back(condition_sql(query.condition, fields_, parameters));
    }
}

SelectPlan QuerySql::entities(OwnerQuery& owner_query) {
    add_sort();
    const Texts key = fields_.from.key(fields_.root);
    owner_query = {"SELECT " + listed(key) + from_where(), parameters};
    if (is_paged()) {
        owner_query.sql += group_by() + order_by() + page(owner_query.parameters);
    }

    SelectList list{fields_.from, query_.fetches};
    SelectPlan plan;
    plan.root = list.add_entity(fields_.root);
    plan.width = list.columns.size();
    plan.sql = "SELECT " + listed(list.columns);
    if (!list.joins_collection) {
        plan.sql += from_where() + group_by() + order_by() + page(parameters);
        return plan;
    }

    // A LIMIT would count the collection's rows, so a subquery picks the page of roots.
    if (is_paged()) {
        if (!fields_.repeats_roots) {
            conditions_.clear();
            parameters.clear();
        }
        conditions_.push_back(tuple_of(key) + " IN (" + owner_query.sql + ")");
        parameters += owner_query.parameters;
    }
    order_by_id();
    order_.insert(order_.end(), list.order.begin(), list.order.end());
    plan.sql += from_where() + order_by();
    return plan;
}

std::string QuerySql::count() {
    if (fields_.repeats_roots) {
        return "SELECT count(*) FROM (SELECT 1" + from_where() + group_by() + ")";
    }
    return "SELECT count(*)" + from_where();
}

std::string QuerySql::projection(std::span<const Selection> selections,
                                 std::vector<ResolvedField>& selected) {
    Texts columns;
    Texts positions;
    for (const Selection& selection : selections) {
        const ResolvedField& field = selected.emplace_back(fields_.resolve(selection.path));
        field.require_value();
        columns.insert(columns.end(), field.columns.begin(), field.columns.end());
        for (const Branch* collection : field.collections) {
            if (!selection.null_is_absent) {
                fields_.from.make_inner(*collection);
            }
            const std::string& column = collection->association->order_column;
            const std::string position = qualified(collection->alias, column);
            if (!column.empty() && std::count(positions.begin(), positions.end(), position) == 0) {
                positions.push_back(position);
            }
        }
    }
    add_sort();
    if (!positions.empty()) {
        order_by_id();
        order_.insert(order_.end(), positions.begin(), positions.end());
    }
    // A root that matches through several elements still counts once, unless the result is about the
    // elements.
    const bool is_about_roots =
        query_.joins.empty() && std::all_of(selected.begin(), selected.end(), [](const ResolvedField& field) {
            return field.collections.empty();
        });
    return "SELECT " + listed(columns) + from_where() + (is_about_roots ? group_by() : "") + order_by() +
           page(parameters);
}

void QuerySql::add_sort() {
    for (const SortKey& key : query_.sort) {
        const ResolvedField field = fields_.resolve(key.path);
        field.require_value();
        for (const std::string& column : field.comparable()) {
            order_.push_back(key.descending ? column + " DESC" : column);
        }
    }
    // Without a complete order, one row could fall on two pages.
    if (is_paged()) {
        order_by_id();
    }
}

void QuerySql::order_by_id() {
    for (const std::string& column : fields_.from.key(fields_.root)) {
        if (std::none_of(order_.begin(), order_.end(), [&](const std::string& term) {
                return term == column || term.starts_with(column + " ");
            })) {
            order_.push_back(column);
        }
    }
}

std::string QuerySql::from_where() const {
    return " FROM " + fields_.from.text() +
           (conditions_.empty() ? "" : " WHERE " + listed(conditions_, "", " AND "));
}

std::string QuerySql::group_by() {
    return fields_.repeats_roots ? " GROUP BY " + listed(fields_.from.key(fields_.root)) : "";
}

std::string QuerySql::order_by() const {
    return order_.empty() ? "" : " ORDER BY " + listed(order_);
}

std::string QuerySql::page(Row& values) const {
    if (!is_paged()) {
        return "";
    }
    constexpr std::int64_t no_limit = -1;
    append(values, Cell::of_integer(query_.limit.value_or(no_limit)));
    append(values, Cell::of_integer(query_.offset));
    return " LIMIT ? OFFSET ?";
}

}  // namespace orm::detail
