#include "flush/collection_writer.hpp"

#include <unordered_set>

#include "flush/entity_writer.hpp"
#include "values/data_errors.hpp"

namespace orm::detail {
namespace {

class ValuesWriter {
public:
    ValuesWriter(sql::Connection& connection, const CollectionChange& change)
        : connection_(connection), owner_(*change.owner), values_(*change.association) {}

    // A bag's rows cannot be told apart, so this is all that a bag can do.
    void replace_all(RowView now) const {
        sql::Statement statement = connection_.prepare(values_.clear_sql);
        bind_row(statement, owner_.key);
        statement.step();
        insert(now, 0);
    }

    // A list's row is known by its position, so removing the first element rewrites all that follow.
    void write_list(RowView before, RowView now) const {
        std::int64_t position = 0;
        for (; !before.empty() && !now.empty(); ++position) {
            const RowView element = take_element(now);
            if (element != take_element(before)) {
                update(element, position);
            }
        }
        if (!before.empty()) {
            sql::Statement statement = connection_.prepare(values_.delete_sql);
            statement.bind(bind_row(statement, owner_.key), Cell::of_integer(position));
            expect_row(statement, owner_);
        }
        insert(now, position);
    }

    // A set's row is known by its value.
    void write_set(RowView before, RowView now) const {
        std::unordered_set<RowView> stored = elements_of(before);
        const std::unordered_set<RowView> wanted = elements_of(now);
        while (!before.empty()) {
            const RowView element = take_element(before);
            if (!wanted.contains(element) && stored.erase(element) > 0) {
                sql::Statement statement = connection_.prepare(values_.delete_sql);
                bind_row(statement, element, bind_row(statement, owner_.key));
                expect_row(statement, owner_);
            }
        }
        while (!now.empty()) {
            const RowView element = take_element(now);
            if (stored.insert(element).second) {
                insert(element, 0);
            }
        }
    }

    void insert(RowView elements, std::int64_t position) const {
        if (elements.empty()) {
            return;
        }
        sql::Statement statement = connection_.prepare(values_.insert_sql);
        const int after_key = bind_row(statement, owner_.key);
        for (; !elements.empty(); ++position) {
            int next = after_key;
            if (values_.is_ordered()) {
                statement.bind(next++, Cell::of_integer(position));
            }
            bind_element(statement, elements, next);
            statement.step();
        }
    }

private:
    void update(RowView element, std::int64_t position) const {
        sql::Statement statement = connection_.prepare(values_.update_sql);
        const int next = bind_row(statement, owner_.key, bind_element(statement, element, 1));
        statement.bind(next, Cell::of_integer(position));
        expect_row(statement, owner_);
    }

    // Takes the element off the front of `elements`.
    int bind_element(sql::Statement& statement, RowView& elements, int next) const {
        for (const Column& column : values_.element_columns) {
            const Cell cell = take_cell(elements);
            check_fit(cell, column, values_.table);
            statement.bind(next++, cell);
        }
        return next;
    }

    RowView take_element(RowView& elements) const { return take_cells(elements, values_.element->width()); }

    std::unordered_set<RowView> elements_of(RowView rows) const {
        std::unordered_set<RowView> elements;
        while (!rows.empty()) {
            elements.insert(take_element(rows));
        }
        return elements;
    }

    sql::Connection& connection_;
    const Entry& owner_;
    const Association& values_;
};

}  // namespace

void write_values(sql::Connection& connection, const CollectionChange& change) {
    const Association& values = *change.association;
    const Slot& slot = change.owner->slot(values);
    const ValuesWriter writer{connection, change};
    const bool was_empty = slot.is_known && slot.rows.empty();
    if (!was_empty && (!slot.is_known || slot.is_irregular || change.rows.empty() || values.is_bag())) {
        writer.replace_all(change.rows);
    } else if (values.container->is_set) {
        writer.write_set(slot.rows, change.rows);
    } else {
        writer.write_list(slot.rows, change.rows);
    }
}

}  // namespace orm::detail
