// Passes Catch2's events on to the results file.
#pragma once

namespace check {

// Does nothing unless KATA_RESULTS names a file. Prints the reason and returns false if that cannot be
// written.
bool listen_if_asked();

}  // namespace check
