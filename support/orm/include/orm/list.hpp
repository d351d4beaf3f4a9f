// A std::vector that the mapper can load on first use.
#pragma once

#include <orm/detail/lazy.hpp>

#include <vector>

namespace orm {

template <class T>
class List : public detail::Lazy<std::vector<T>> {
    using Base = detail::Lazy<std::vector<T>>;

public:
    using Base::Base;
    using typename Base::const_iterator;
    using typename Base::iterator;
    using typename Base::size_type;

    // Every index is checked.
    T& at(size_type index) { return this->loaded().at(index); }
    const T& at(size_type index) const { return this->loaded().at(index); }
    T& operator[](size_type index) { return at(index); }
    const T& operator[](size_type index) const { return at(index); }
    T& front() { return at(0); }
    const T& front() const { return at(0); }
    T& back() { return at(this->size() - 1); }
    const T& back() const { return at(this->size() - 1); }

    void push_back(T item) { this->for_adding().push_back(std::move(item)); }

    template <class... Arguments>
    T& emplace_back(Arguments&&... arguments) {
        return this->for_adding().emplace_back(std::forward<Arguments>(arguments)...);
    }

    iterator insert(const_iterator position, T item) {
        return this->loaded().insert(position, std::move(item));
    }

    template <std::input_iterator Iterator>
    iterator insert(const_iterator position, Iterator first, Iterator last) {
        return this->loaded().insert(position, first, last);
    }

    template <std::input_iterator Iterator>
    void assign(Iterator first, Iterator last) {
        *this = List(first, last);
    }

    void pop_back() {
        back();  // throws when the list is empty
        this->loaded().pop_back();
    }

    void resize(size_type count) { this->loaded().resize(count); }
    void reserve(size_type count) { this->loaded().reserve(count); }
};

}  // namespace orm
