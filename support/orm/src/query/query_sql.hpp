// The SELECT for each way of running a query.
#pragma once

#include <orm/detail/query_description.hpp>

#include <span>
#include <string>
#include <vector>

#include "loading/load.hpp"
#include "query/field_resolver.hpp"

namespace orm::detail {

// Call one of the three functions, once. Then `parameters` and tables() belong to its statement.
class QuerySql {
public:
    QuerySql(const Metamodel& model, const QueryDescription& query);

    SelectPlan entities(OwnerQuery& owner_query);
    std::string count();
    std::string projection(std::span<const Selection> selections, std::vector<ResolvedField>& selected);

    const Texts& tables() const { return fields_.from.tables(); }

    Row parameters;

private:
    void add_sort();
    void order_by_id();
    bool is_paged() const { return query_.limit || query_.offset > 0; }
    std::string from_where() const;
    std::string group_by();
    std::string order_by() const;
    std::string page(Row& values) const;

    const QueryDescription& query_;
    FieldResolver fields_;
    Texts conditions_;
    Texts order_;
};

}  // namespace orm::detail
