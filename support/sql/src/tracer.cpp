#include "tracer.hpp"

#include <sqlite3.h>

#include <utility>

#include "literal.hpp"

namespace sql {
namespace {

std::string_view trimmed(std::string_view sql) {
    const std::size_t first = sql.find_first_not_of(" \t\r\n");
    return first == std::string_view::npos ? ""
                                           : sql.substr(first, sql.find_last_not_of(" \t\r\n;") + 1 - first);
}

std::string_view text_of(sqlite3_stmt* handle) {
    const char* text = sqlite3_sql(handle);
    return text == nullptr ? "" : text;
}

}  // namespace

Tracer::Tracer(sqlite3* database) : database_{database}, analyser_{database} {
    sqlite3_trace_v2(database_, SQLITE_TRACE_STMT | SQLITE_TRACE_ROW | SQLITE_TRACE_PROFILE, on_event, this);
}

Tracer::~Tracer() {
    sqlite3_trace_v2(database_, 0, nullptr, nullptr);
}

int Tracer::on_event(unsigned event, void* self, void* statement, void* detail) noexcept {
    Tracer& tracer = *static_cast<Tracer*>(self);
    auto* handle = static_cast<sqlite3_stmt*>(statement);
    if (tracer.analyser_.working()) {
        return 0;
    }
    if (event == SQLITE_TRACE_STMT) {
        // A cascade announces its statement again. Triggers and SQLite's own queries come with another text.
        if (!tracer.running_.contains(handle) && text_of(handle) == static_cast<const char*>(detail)) {
            tracer.started(handle);
        }
    } else if (event == SQLITE_TRACE_PROFILE) {
        tracer.finished(handle);
    } else if (TraceEntry* entry = tracer.entry_of(handle)) {
        ++entry->rows_returned;
    }
    return 0;
}

std::shared_ptr<TraceEntry> Tracer::add_entry(std::string_view sql, std::vector<Value> values) {
    auto entry = std::make_shared<TraceEntry>();
    entry->text = trimmed(sql);
    entry->values = std::move(values);
    analyser_.describe(*entry);
    if (sqlite3_get_autocommit(database_) == 0) {
        entry->transaction = transaction_;
    } else if (entry->verb == Verb::begin || same_name(entry->text.substr(0, 9), "SAVEPOINT")) {
        entry->transaction = ++transaction_;
    }
    for (Trace* trace : traces_) {
        trace->entries_.push_back(entry);
    }
    return entry;
}

std::vector<Value> Tracer::values_of(sqlite3_stmt* handle) {
    const auto count = static_cast<std::size_t>(sqlite3_bind_parameter_count(handle));
    const auto exact = bound_.find(handle);
    if (exact == bound_.end()) {
        return bound_values_as_shown(handle);
    }
    std::vector<Value> values =
        exact->second.size() == count ? std::vector<Value>(count) : bound_values_as_shown(handle);
    for (const auto& [index, value] : exact->second) {
        values[static_cast<std::size_t>(index - 1)] = value;
    }
    return values;
}

void Tracer::started(sqlite3_stmt* handle) {
    running_[handle] = add_entry(text_of(handle), values_of(handle));
    last_finished_ = nullptr;
}

// A statement that finds the schema changed finishes, is compiled again, and runs on unannounced.
TraceEntry* Tracer::entry_of(sqlite3_stmt* handle) {
    if (handle == last_finished_ && trimmed(text_of(handle)) == last_entry_->text) {
        running_[handle] = last_entry_;
        last_finished_ = nullptr;
    }
    const auto found = running_.find(handle);
    return found == running_.end() ? nullptr : found->second.get();
}

void Tracer::finished(sqlite3_stmt* handle) {
    TraceEntry* entry = entry_of(handle);
    if (entry == nullptr) {
        return;
    }
    if (entry->is_write()) {
        // SQLite counts the changes only when a statement halts, and a RETURNING may be left before that.
        entry->rows_changed =
            sqlite3_stmt_busy(handle) != 0 ? entry->rows_returned : sqlite3_changes(database_);
    }
    last_finished_ = handle;
    last_entry_ = running_.extract(handle).mapped();
}

void Tracer::bound(sqlite3_stmt* handle, int index, const Cell& cell) {
    bound_[handle][index] = Value{cell};
}

void Tracer::unbound(sqlite3_stmt* handle) noexcept {
    bound_.erase(handle);
    last_finished_ = handle == last_finished_ ? nullptr : last_finished_;
}

void Tracer::failed(sqlite3_stmt* handle, const std::string& reason) {
    // A statement that no longer fits the schema can fail before SQLite announces it.
    if (entry_of(handle) == nullptr) {
        started(handle);
    }
    const std::shared_ptr<TraceEntry> entry = running_.extract(handle).mapped();
    entry->error = reason;
    entry->rows_changed = 0;
}

void Tracer::refused(std::string_view sql, const std::string& reason) {
    add_entry(sql, {})->error = reason;
}

}  // namespace sql
