#include "session/context.hpp"

#include "session/links.hpp"

namespace orm::detail {

std::string Entry::describe() const {
    return key.empty() ? "a new " + type->name : type->name + " " + detail::describe(key);
}

std::size_t Context::IdentityHash::operator()(const Identity& identity) const {
    return std::hash<RowView>{}(identity.key) ^ std::hash<const void*>{}(identity.entity);
}

Entry& Context::add(const ClassModel& type, std::shared_ptr<void> object, RowView key) {
    Entry& entry = *entries_.emplace_back(std::make_unique<Entry>());
    entry.type = &type;
    entry.object = std::move(object);
    entry.slots.resize(type.entity->associations.size());
    entry.placements.resize(type.entity->holders.size());
    by_address_.insert_or_assign(entry.object.get(), &entry);
    if (!key.empty()) {
        set_key(entry, key);
    }
    return entry;
}

void Context::set_key(Entry& entry, RowView key) {
    entry.key = key;
    by_key_.emplace(Identity{&entry.entity(), entry.key}, &entry);
}

Entry* Context::find(const EntityModel& entity, RowView key) const {
    const auto found = by_key_.find({&entity, key});
    return found == by_key_.end() ? nullptr : found->second;
}

Entry* Context::find(const void* object) const {
    const auto found = by_address_.find(object);
    return found == by_address_.end() || found->second->state == State::detached ? nullptr : found->second;
}

Entry* Context::find_detached(const void* object) const {
    const auto found = by_address_.find(object);
    return found == by_address_.end() || found->second->state != State::detached ? nullptr : found->second;
}

void Context::mark_removed(Entry& entry) {
    entry.state = State::removed;
    removed.push_back(&entry);
}

void Context::detach(Entry& entry) {
    if (entry.state == State::detached) {
        return;
    }
    entry.state = State::detached;
    if (find(entry.entity(), entry.key) == &entry) {
        by_key_.erase({&entry.entity(), entry.key});
    }
    sever_links(entry);
}

void Context::clear() {
    for (const auto& entry : entries_) {
        sever_links(*entry);
    }
    removed.clear();
    waiting.clear();
    by_key_.clear();
    by_address_.clear();
    entries_.clear();
}

}  // namespace orm::detail
