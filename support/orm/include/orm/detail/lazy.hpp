// What orm::List and orm::Set share: a standard container that fills itself on first use.
#pragma once

#include <orm/detail/traits.hpp>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <utility>

namespace orm::detail {

// The way back to the manager that can load a member.
struct Link;
using LinkPointer = std::shared_ptr<Link>;

// Returns the loaded container, or throws NotLoadedError.
void* load(Link& link);
bool has_loaded(const Link& link);
bool can_load(const Link& link);
bool adds_without_loading(const Link& link);

template <class Member>
struct Container;

template <class Items>
class Lazy {
public:
    using value_type = typename Items::value_type;
    using size_type = std::size_t;
    using difference_type = std::ptrdiff_t;
    using reference = value_type&;
    using const_reference = const value_type&;
    using iterator = typename Items::iterator;
    using const_iterator = typename Items::const_iterator;
    using reverse_iterator = typename Items::reverse_iterator;
    using const_reverse_iterator = typename Items::const_reverse_iterator;

    Lazy() = default;
    Lazy(Items items) : items_(std::move(items)) {}
    Lazy(std::initializer_list<value_type> items) : items_(items) {}

    template <std::input_iterator Iterator>
    Lazy(Iterator first, Iterator last) : items_(first, last) {}

    // A copy is a value of its own, so it loads now if it still can.
    Lazy(const Lazy& other) {
        if (other.link_ && can_load(*other.link_)) {
            other.loaded();
        }
        items_ = other.items_;
        link_ = other.link_;
    }

    Lazy(Lazy&&) noexcept = default;
    Lazy& operator=(const Lazy& other) { return *this = Lazy(other); }
    Lazy& operator=(Lazy&&) noexcept = default;
    ~Lazy() = default;

    // These two never load.
    bool is_loaded() const { return !link_ || has_loaded(*link_); }
    void clear() {
        link_.reset();
        items_.clear();
    }

    const Items& items() const { return loaded(); }
    operator const Items&() const { return loaded(); }

    size_type size() const { return loaded().size(); }
    bool empty() const { return loaded().empty(); }

    iterator begin() { return loaded().begin(); }
    iterator end() { return loaded().end(); }
    const_iterator begin() const { return items().begin(); }
    const_iterator end() const { return items().end(); }
    const_iterator cbegin() const { return begin(); }
    const_iterator cend() const { return end(); }
    reverse_iterator rbegin() { return loaded().rbegin(); }
    reverse_iterator rend() { return loaded().rend(); }
    const_reverse_iterator rbegin() const { return items().rbegin(); }
    const_reverse_iterator rend() const { return items().rend(); }

    iterator erase(const_iterator position) { return loaded().erase(position); }
    iterator erase(const_iterator first, const_iterator last) { return loaded().erase(first, last); }

    void swap(Lazy& other) noexcept {
        items_.swap(other.items_);
        link_.swap(other.link_);
    }

    friend bool operator==(const Lazy& left, const Lazy& right) { return left.items() == right.items(); }
    friend bool operator==(const Lazy& left, const Items& right) { return left.items() == right; }

    // As std::erase_if. Call it without `std::`.
    template <class Predicate>
    friend size_type erase_if(Lazy& collection, Predicate predicate) {
        return erase_if(collection.loaded(), predicate);
    }

protected:
    Items& loaded() const {
        if (link_) {
            adopt(*static_cast<Items*>(load(*link_)));
        }
        return items_;
    }

    // The inverse side of a reference writes nothing, so it can grow without being read.
    Items& for_adding() { return link_ && adds_without_loading(*link_) ? items_ : loaded(); }

private:
    template <class Member>
    friend struct Container;

    void adopt(Items& stored) const {
        if constexpr (is_a<value_type, std::shared_ptr>) {
            for (const value_type& added : items_) {
                if (std::find(stored.begin(), stored.end(), added) == stored.end()) {
                    stored.insert(stored.end(), added);
                }
            }
        }
        items_ = std::move(stored);
        link_.reset();
    }

    mutable Items items_;
    mutable LinkPointer link_;
};

}  // namespace orm::detail
