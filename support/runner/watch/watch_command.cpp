// kata watch, which is also what a bare `kata` does on a terminal.

#include <fmt/format.h>

#include "view/console.hpp"
#include "view/exercise_text.hpp"
#include "watch/session.hpp"

namespace kata {
namespace {

const Exercise& first_to_watch(Context& context, const Arguments& arguments) {
    const Exercises& all = context.workbook().exercises();
    const bool all_passed = !all.empty() && context.progress().current() == nullptr;
    return all_passed && arguments.operands.empty() ? *all.back() : context.one_exercise(arguments);
}

Exit run_watch(Context& context, const Arguments& arguments) {
    if (!Terminal::is_available()) {
        print_error("Watch mode needs a terminal that can move its cursor, so this checks only once.\n");
        return registered_commands().at("status").run(context, arguments);
    }
    WatchSession{context, read_check_options(arguments), first_to_watch(context, arguments)}.run();

    print(render_progress(context.workbook(), context.progress(), Style::of(stdout)));
    if (const Exercise* current = context.progress().current()) {
        print(fmt::format("`./kata` goes on with {}.\n", current->label()));
    }
    return Exit::success;
}

const CommandRegistration watch_registration{{
    .name = "watch",
    .summary = "Work through the exercises, checking each save (the default)",
    .operands = one_exercise_operand(),
    .options = with_check_options({}),
    .run = run_watch,
}};

}  // namespace
}  // namespace kata
