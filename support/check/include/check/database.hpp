// The test fixture: a fresh database, with a store on it if it was given a model.
#pragma once

#include <check/sql_database.hpp>
#include <orm/store.hpp>

#include <memory>
#include <type_traits>
#include <utility>

namespace check {

template <class Result>
struct Recorded {
    Result result;
    SqlLog sql;
};

class Database : public SqlDatabase {
public:
    Database();
    explicit Database(const Options& options);
    explicit Database(const orm::Model& model, const Options& options = {});
    Database(Database&& other) noexcept;
    ~Database();

    orm::Store& store();
    // Replaces the store, as a restart of the application would. The data stays.
    void reopen(const orm::Model& model, orm::SchemaMode mode = orm::SchemaMode::none);
    void close_store();
    // A second connection to the same file, with a store of its own. Needs Options::on_file.
    Database another() const;

    // Runs `work(em)` in a transaction, unrecorded.
    template <class Work>
    auto transaction(Work&& work) {
        return store().transaction(work);
    }

    // Saves the entities in one transaction, unrecorded.
    template <class... Entities>
    void given(Entities... entities) {
        orm::EntityManager em = store().open();
        em.begin();
        (em.persist(static_cast<Entities&&>(entities)), ...);
        em.commit();
    }

    // Runs `work(em)` in a transaction, or `work()` as it is. Returns the SQL, or {result, sql}.
    template <class Work>
    auto record(Work&& work) {
        const Recording recording{*this};
        if constexpr (requires { work(); }) {
            if constexpr (std::is_void_v<decltype(work())>) {
                work();
                return sql_so_far();
            } else {
                return Recorded<std::remove_cvref_t<decltype(work())>>{work(), sql_so_far()};
            }
        } else if constexpr (std::is_void_v<decltype(store().transaction(work))>) {
            store().transaction(work);
            return sql_so_far();
        } else {
            return Recorded<decltype(store().transaction(work))>{store().transaction(work), sql_so_far()};
        }
    }

private:
    Database(SameFile, const Database& other);

    std::unique_ptr<orm::Model> model_;
    std::unique_ptr<orm::Store> store_;
};

}  // namespace check
