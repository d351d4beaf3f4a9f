// One aggregate that uses every mapping feature, for the property test.
#pragma once

#include <orm/orm.hpp>

#include <random>
#include <string>
#include <variant>

#include "shop/domain.hpp"

namespace shop_tests::property {

// Not the standard distributions, whose results differ between libraries: a seed must replay anywhere.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : engine_(seed * 2654435761U) {}  // spreads seeds that are close

    std::size_t below(std::size_t limit) { return (engine_() >> 8U) % limit; }
    int number() { return static_cast<int>(below(4)); }
    std::string word() { return std::string(below(3), static_cast<char>('a' + below(2))); }
    Text optional_word() { return below(3) == 0 ? Text{} : word(); }

private:
    std::minstd_rand engine_;
};

struct Weight {
    int grams = 0;
};

using Mark = std::variant<std::monostate, Line, Picture>;

struct Part {
    virtual ~Part() = default;

    std::int64_t id = 0;
    std::string label;
    orm::List<int> notes;

    static void map(orm::Entity<Part>& part);
};

struct Screw : Part {
    int length = 0;

    static void map(orm::Entity<Screw>& screw);
};

struct Lid {
    std::int64_t id = 0;
    std::string colour;

    static void map(orm::Entity<Lid>& lid);
};

struct Crate {
    std::int64_t id = 0;
    int version = 0;
    int serial = 0;  // how the test knows it
    std::optional<Shipping> shipping;
    Weight weight;
    State state = State::waiting;
    Mark mark;
    std::optional<Content> content;
    orm::List<Mark> list;
    orm::List<Line> bag;
    orm::Set<Text> set;
    orm::List<std::shared_ptr<Part>> parts;
    orm::Ref<Lid> lid;
    orm::Ref<Crate> neighbour;

    static void map(orm::Entity<Crate>& crate);
};

// The dice choose the id generators and how each association loads.
orm::Model crate_model(Dice& dice);
orm::Fetch any_fetch(Dice& dice);

// Everything that is stored for it, except ids and version. A bag is sorted.
std::string render(const Crate& crate);
// A copy that shares only its neighbour.
Crate deep_copy(const Crate& crate);
// The neighbour of a crate that is only expected: it has nothing but a serial.
std::shared_ptr<Crate> stand_in(int serial);

}  // namespace shop_tests::property
