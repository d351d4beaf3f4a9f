// When and how the mapper loads a collection or a reference.
#pragma once

#include <cstddef>

namespace orm {

enum class When { first_use, at_once };

struct Fetch {
    enum class Mode { select, join, batch, subselect };

    Mode mode = Mode::select;
    When when = When::first_use;
    std::size_t batch_size = 1;

    // One SELECT for each owner, on first use.
    static constexpr Fetch lazy() { return {}; }
    // One SELECT for each owner, straight after the owner's.
    static constexpr Fetch select() { return {Mode::select, When::at_once}; }
    // In the owner's own SELECT.
    static constexpr Fetch join() { return {Mode::join, When::at_once}; }
    // One SELECT for up to `size` owners.
    static constexpr Fetch batch(std::size_t size, When when = When::first_use) {
        return {Mode::batch, when, size};
    }
    // One SELECT for all the owners that one query returned.
    static constexpr Fetch subselect(When when = When::first_use) { return {Mode::subselect, when}; }
};

}  // namespace orm
