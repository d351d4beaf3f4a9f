// Random edits to a crate. Equal dice make equal edits, so each is done to a managed crate and to its
// expected twin.
#pragma once

#include "safety/crate.hpp"

namespace shop_tests::property {

void edit(Crate& crate, Dice dice);

// Hands a part, the lid, or a whole collection from one crate to another.
void hand_over(Crate& from, Crate& to, Dice dice);

}  // namespace shop_tests::property
