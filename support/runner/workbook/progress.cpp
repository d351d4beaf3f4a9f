#include "workbook/progress.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/digest.hpp"
#include "base/encoding.hpp"
#include "base/error.hpp"

namespace kata {
namespace {

constexpr int progress_version = 1;

std::size_t position_of(const Exercises& exercises, const std::string& id) {
    const auto found = std::find_if(exercises.begin(), exercises.end(),
                                    [&](const Exercise* exercise) { return exercise->id == id; });
    return static_cast<std::size_t>(found - exercises.begin());
}

}  // namespace

std::string Standing::name() const {
    if (status) {
        return to_string(*status);
    }
    return edited ? "unchecked" : "not_started";
}

Progress::Progress(const Workbook& workbook)
    : workbook_{workbook}, file_{workbook.state_folder() / "progress.json"} {
    if (!load()) {
        change([] {});
    }
}

Standing Progress::standing(const Exercise& exercise) const {
    const Answer answer = learners_answer(workbook_, exercise);
    Standing standing{.edited = answer.files != shipped_starter(workbook_, exercise).files};
    const auto entry = entries_.find(exercise.id);
    if (entry != entries_.end() && entry->second.fingerprint == fingerprint(exercise, answer)) {
        standing.status = entry->second.status;
    }
    return standing;
}

std::size_t Progress::passed_count() const {
    const Exercises& all = workbook_.exercises();
    return static_cast<std::size_t>(std::count_if(
        all.begin(), all.end(), [&](const Exercise* exercise) { return standing(*exercise).passed(); }));
}

void Progress::record(const Exercise& exercise, const Answer& answer, Status status) {
    change([&] {
        entries_[exercise.id].status = status;
        entries_[exercise.id].fingerprint = fingerprint(exercise, answer);
    });
}

void Progress::forget(const Exercise& exercise) {
    change([&] { entries_.erase(exercise.id); });
}

int Progress::hints_shown(const Exercise& exercise) const {
    const auto entry = entries_.find(exercise.id);
    return entry == entries_.end() ? 0 : entry->second.hints;
}

void Progress::set_hints_shown(const Exercise& exercise, int count) {
    change([&] { entries_[exercise.id].hints = count; });
}

const Exercise* Progress::current() const {
    return first_open_from(position_of(workbook_.exercises(), current_));
}

void Progress::set_current(const Exercise& exercise) {
    change([&] { current_ = exercise.id; });
}

const Exercise* Progress::next_after(const Exercise& exercise) const {
    return first_open_from(position_of(workbook_.exercises(), exercise.id) + 1);
}

const Exercise* Progress::first_open_from(std::size_t index) const {
    const Exercises& all = workbook_.exercises();
    for (std::size_t step = 0; step < all.size(); ++step) {
        const Exercise* exercise = all[(index + step) % all.size()];
        if (!standing(*exercise).passed()) {
            return exercise;
        }
    }
    return nullptr;
}

// The test is part of it: a pass says nothing about tests that were changed since.
std::string Progress::fingerprint(const Exercise& exercise, const Answer& answer) const {
    const auto test = try_read_file(workbook_.root() / exercise.test_file());
    return Digest{}.add(answer.fingerprint()).add(normalise_text(test.value_or(""))).hex();
}

// False when the file is damaged.
bool Progress::load() {
    current_.clear();
    entries_.clear();
    if (!fs::exists(file_)) {
        return true;
    }
    try {
        const auto stored = nlohmann::json::parse(read_text(file_));
        const int version = stored.at("version");
        if (version > progress_version) {
            throw Error{fmt::format(
                "{} has version {}, from a newer kata. Update the workbook, or move that file away.",
                file_.string(), version)};
        }
        current_ = stored.at("current");
        for (const auto& [id, entry] : stored.at("exercises").get_ref<const nlohmann::json::object_t&>()) {
            entries_[id] = {.status = parse_status(entry.value("status", "")),
                            .fingerprint = entry.value("fingerprint", ""),
                            .hints = std::max(0, entry.value("hints", 0))};
            if (entry.contains("fingerprint") && !entries_[id].status) {
                return false;
            }
        }
        return true;
    } catch (const nlohmann::json::exception&) {
        return false;
    }
}

void Progress::load_or_set_aside() {
    if (!load()) {
        current_.clear();
        entries_.clear();
        damaged_file_ = fs::path{file_} += ".damaged";
        fs::rename(file_, *damaged_file_);
    }
}

void Progress::change(const std::function<void()>& edit) {
    const FileLock lock{workbook_.state_folder() / "progress.lock"};
    load_or_set_aside();
    edit();

    nlohmann::json stored;
    stored["version"] = progress_version;
    stored["current"] = current_;
    auto& exercises = stored["exercises"] = nlohmann::json::object();
    for (const auto& [id, entry] : entries_) {
        exercises[id]["hints"] = entry.hints;
        if (entry.status) {
            exercises[id]["status"] = to_string(*entry.status);
            exercises[id]["fingerprint"] = entry.fingerprint;
        }
    }
    write_file_atomically(file_, stored.dump(2) + "\n");
}

}  // namespace kata
