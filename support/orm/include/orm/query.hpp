// A typed query. Each step returns a new query; list(), first(), count() and select() run it.
#pragma once

#include <orm/detail/query_description.hpp>
#include <orm/field.hpp>
#include <orm/specification.hpp>

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace orm {
namespace detail {

class Session;

// The compiled half of Query.
class AnyQuery {
public:
    AnyQuery(std::shared_ptr<Session> session, const std::type_info& entity);
    AnyQuery(const AnyQuery& other);
    AnyQuery& operator=(const AnyQuery& other);
    ~AnyQuery();

    AnyQuery where(const Condition& condition) const;
    AnyQuery join(const EntityJoin& joined) const;
    AnyQuery order_by(const std::vector<SortKey>& keys) const;
    AnyQuery fetch(const Path& path, Fetch how) const;
    AnyQuery offset(std::int64_t rows) const;
    AnyQuery limit(std::int64_t rows) const;

    void list(Callback<const std::shared_ptr<void>&> add) const;
    std::shared_ptr<void> first() const;
    std::int64_t count() const;
    void select(std::initializer_list<Selection> selections, Callback<void* const*> add) const;

private:
    std::shared_ptr<Session> session_;
    QueryDescription description_;
};

template <class T, class Member>
Selection selection_of(const Field<T, Member>& selected) {
    return {selected.path(), false};
}

template <class T, class Member>
Selection selection_of(const OptionalField<T, Member>& selected) {
    return {selected.path, true};
}

template <class T, class Member>
Member&& take(const Field<T, Member>& /*field*/, void* value) {
    return std::move(*static_cast<Member*>(value));
}

template <class T, class Member>
std::optional<Member> take(const OptionalField<T, Member>& /*field*/, void* value) {
    return value ? std::optional<Member>{std::move(*static_cast<Member*>(value))} : std::nullopt;
}

}  // namespace detail

template <class T, class... Joined>
class [[nodiscard]] Query {
public:
    explicit Query(const detail::AnyQuery& query) : query_(query) {}

    // Several calls must all hold.
    template <class Root>
    Query where(const Specification<Root>& specification) const {
        require_source<Root>();
        return Query{query_.where(specification.condition())};
    }

    template <class Root>
    Query order_by(const Sort<Root>& sort) const {
        require_source<Root>();
        return Query{query_.order_by(sort.keys())};
    }

    Query offset(std::int64_t rows) const { return Query{query_.offset(rows)}; }
    Query limit(std::int64_t rows) const { return Query{query_.limit(rows)}; }
    Query page(Page wanted) const { return offset(wanted.start).limit(wanted.size); }

    // Overrides the mapping for the collection or reference that the field ends in.
    template <class Root, class Member>
    Query fetch(const Field<Root, Member>& association, Fetch how = Fetch::join()) const {
        return Query{query_.fetch(association.path(), how)};
    }

    // Brings in another aggregate whose `right` equals `left`, so that its fields can be used.
    template <class Root, class Left, class Other, class Right>
    Query<T, Joined..., Other> join(const Field<Root, Left>& left, const Field<Other, Right>& right) const {
        return add_join(left, right, false);
    }

    // As join(), but keeps the rows that have no match.
    template <class Root, class Left, class Other, class Right>
    Query<T, Joined..., Other> left_join(const Field<Root, Left>& left,
                                         const Field<Other, Right>& right) const {
        return add_join(left, right, true);
    }

    std::vector<std::shared_ptr<T>> list() const {
        std::vector<std::shared_ptr<T>> entities;
        query_.list([&](const std::shared_ptr<void>& entity) {
            entities.push_back(std::static_pointer_cast<T>(entity));
        });
        return entities;
    }

    // Null when nothing matches.
    std::shared_ptr<T> first() const { return std::static_pointer_cast<T>(query_.first()); }

    // How many entities match, whatever the page.
    std::int64_t count() const { return query_.count(); }

    // Reads only these fields, and makes `Result{field, ...}` of each row. Nothing becomes managed.
    template <class Result, class... Fields>
    std::vector<Result> select(const Fields&... fields) const {
        (require_source<typename Fields::Root>(), ...);
        constexpr bool fits = requires { Result{std::declval<typename Fields::Value>()...}; };
        static_assert(
            fits, "select<Result>() needs one field for each member of Result, in order and of its type.");
        std::vector<Result> results;
        if constexpr (fits) {
            query_.select({detail::selection_of(fields)...}, [&](void* const* values) {
                // Braces evaluate from left to right.
                results.push_back(Result{detail::take(fields, *values++)...});
            });
        }
        return results;
    }

private:
    template <class Root>
    static void require_source() {
        static_assert(std::is_base_of_v<Root, T> || std::is_base_of_v<T, Root> ||
                          (std::is_base_of_v<Root, Joined> || ...),
                      "This field starts at a class that the query does not read. "
                      "Start it at the queried entity, or join() the other entity first.");
    }

    template <class Root, class Left, class Other, class Right>
    Query<T, Joined..., Other> add_join(const Field<Root, Left>& left, const Field<Other, Right>& right,
                                        bool is_optional) const {
        require_source<Root>();
        static_assert(std::is_same_v<detail::Required<Left>, detail::Required<Right>>,
                      "join() compares two fields, which must have the same type.");
        return Query<T, Joined..., Other>{
            query_.join({&typeid(Other), left.path(), right.path(), is_optional})};
    }

    detail::AnyQuery query_;
};

}  // namespace orm
