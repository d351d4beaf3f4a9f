#include "safety/crate_edits.hpp"

#include <algorithm>

namespace shop_tests::property {
namespace {

Line any_line(Dice& dice) {
    return {dice.word(), dice.number()};
}

Mark any_mark(Dice& dice) {
    const Mark all[] = {std::monostate{}, any_line(dice), Picture{dice.word(), dice.word()}};
    return all[dice.below(std::size(all))];
}

std::shared_ptr<Part> any_part(Dice& dice) {
    auto screw = std::make_shared<Screw>();
    screw->length = dice.number();
    std::shared_ptr<Part> part = dice.below(2) == 0 ? screw : std::make_shared<Part>();
    part->label = dice.word();
    part->notes = std::vector<int>(dice.below(3), 7);
    return part;
}

// The first two choices do not load the list.
template <class Element>
void edit_list(orm::List<Element>& list, Dice& dice, Element (*make)(Dice&)) {
    const auto anywhere = [&] { return list.begin() + static_cast<std::ptrdiff_t>(dice.below(list.size())); };
    const std::size_t choice = dice.below(10);
    if (choice == 0) {
        list.clear();
    } else if (choice == 1) {
        list = {make(dice), make(dice)};
    } else if (choice < 6 || list.empty()) {
        list.push_back(make(dice));
    } else if (choice == 6) {
        list.erase(anywhere());
    } else if (choice == 7) {
        const Element element = make(dice);
        list.insert(anywhere(), element);
    } else if (choice == 8) {
        *anywhere() = make(dice);
    } else {
        std::reverse(list.begin(), list.end());
    }
}

void edit_bag(orm::List<Line>& bag, Dice& dice) {
    const Line line = any_line(dice);
    const std::size_t choice = dice.below(5);
    if (choice == 0) {
        bag = {line, line};
    } else if (choice == 1) {
        erase_if(bag, [&](const Line& each) { return each.quantity <= line.quantity; });
    } else {
        bag.push_back(line);
    }
}

void edit_set(orm::Set<Text>& set, Dice& dice) {
    const Text word = dice.optional_word();
    if (dice.below(6) == 0) {
        set = {word};
    } else if (set.erase(word) == 0) {
        set.insert(word);
    }
}

void edit_part(Crate& crate, Dice& dice) {
    if (!crate.parts.empty()) {
        Part& part = *crate.parts[dice.below(crate.parts.size())];
        part.label = dice.word();
        edit_list<int>(part.notes, dice, [](Dice& inner) { return inner.number(); });
    }
}

void edit_lid(Crate& crate, Dice& dice) {
    const std::size_t choice = dice.below(3);
    if (choice == 0) {
        crate.lid.reset();
    } else if (choice == 1 || !crate.lid) {
        crate.lid = std::make_shared<Lid>(Lid{0, dice.word()});
    } else {
        crate.lid->colour = dice.word();
    }
}

void edit_columns(Crate& crate, Dice& dice) {
    switch (dice.below(4)) {
        case 0:
            crate.shipping = Shipping{{dice.optional_word(), dice.optional_word()}, dice.optional_word()};
            return;
        case 1:
            crate.weight.grams = dice.number();
            crate.state = static_cast<State>(dice.below(3));
            return;
        case 2:
            crate.mark = any_mark(dice);
            return;
        default:
            crate.content = dice.below(3) == 0 ? std::optional<Content>{} : Content{dice.word(), dice.word()};
    }
}

}  // namespace

void edit(Crate& crate, Dice dice) {
    switch (dice.below(9)) {
        case 0:
            return edit_list<Mark>(crate.list, dice, any_mark);
        case 1:
            return edit_bag(crate.bag, dice);
        case 2:
            return edit_set(crate.set, dice);
        case 3:
        case 4:
            return edit_list<std::shared_ptr<Part>>(crate.parts, dice, any_part);
        case 5:
            return edit_part(crate, dice);
        case 6:
            return edit_lid(crate, dice);
        default:
            return edit_columns(crate, dice);
    }
}

void hand_over(Crate& from, Crate& to, Dice dice) {
    switch (dice.below(5)) {
        case 0:
            return std::swap(from.list, to.list);
        case 1:
            return std::swap(from.parts, to.parts);
        case 2:
            return std::swap(from.lid, to.lid);
        case 3:
            to.bag = from.bag;
            return;
        default:
            if (!from.parts.empty()) {
                const std::shared_ptr<Part> part = from.parts.front();
                from.parts.erase(from.parts.begin());
                to.parts.push_back(part);
            }
    }
}

}  // namespace shop_tests::property
