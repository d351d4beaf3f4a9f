// What the schema tests share.
#pragma once

#include <check/check.hpp>
#include <orm/orm.hpp>
#include <sql/sql.hpp>

#include <chrono>
#include <optional>
#include <string>
#include <vector>

namespace schema_tests {

using namespace check;
using namespace std::chrono_literals;
using orm::SchemaMode;
using Texts = std::vector<std::string>;
using OptionalText = std::optional<std::string>;

// Comparing with it makes a failure print the differences.
inline const Texts no_differences;

template <class... Entities>
orm::Model model_of() {
    orm::Model model;
    (model.entity<Entities>(), ...);
    return model;
}

inline std::string ddl_text(const orm::Model& model, orm::Dialect dialect) {
    std::string text;
    for (const std::string& statement : orm::ddl(model, dialect)) {
        text += statement + ";\n";
    }
    return text;
}

// Empty when the store opens.
inline Texts validate(Database& db, const orm::Model& model) {
    try {
        db.reopen(model, SchemaMode::validate);
        return {};
    } catch (const orm::SchemaError& error) {
        return error.differences();
    }
}

// Returns the warnings.
inline Texts update(Database& db, const orm::Model& model) {
    db.reopen(model, SchemaMode::update);
    return db.store().schema_warnings();
}

// A team and its captain refer to each other.
struct Player;

struct Team {
    static void map(orm::Entity<Team>& team);

    std::int64_t id = 0;
    std::string name;
    orm::Ref<Player> captain = {};
    orm::List<std::string> songs = {};
};

struct Player {
    static void map(orm::Entity<Player>& player);

    std::int64_t id = 0;
    orm::Ref<Team> team;
};

inline void Team::map(orm::Entity<Team>& team) {
    team.id<&Team::id>().automatic();
    team.column<&Team::name>().length(10).unique();
    team.many_to_one<&Team::captain>().join_column("captain_id").lazy();
    team.values<&Team::songs>("team_song").join_column("team_id").order_column("idx").column("song");
}

inline void Player::map(orm::Entity<Player>& player) {
    player.id<&Player::id>().sequence({.name = "shirts", .initial_value = 7, .allocation_size = 10});
    player.many_to_one<&Player::team>().join_column("team_id").not_null().lazy();
}

}  // namespace schema_tests
