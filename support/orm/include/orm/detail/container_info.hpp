// A collection or reference member as run-time data.
#pragma once

#include <orm/access.hpp>
#include <orm/detail/callback.hpp>
#include <orm/list.hpp>
#include <orm/ref.hpp>
#include <orm/set.hpp>

#include <memory>
#include <set>
#include <vector>

namespace orm::detail {

// `member` is the mapped member; `items` is the standard container that it is, or holds.
// An element is the value itself, or for entities a std::shared_ptr<void>.
struct ContainerInfo {
    bool is_set = false;
    void* (*items)(void* member) = nullptr;        // never loads
    LinkPointer* (*link)(void* member) = nullptr;  // null for a standard container
    void (*load)(void* member) = nullptr;

    std::shared_ptr<void> (*make)() = nullptr;
    void (*clear)(void* items) = nullptr;
    void (*add)(void* items, void* element) = nullptr;
    void* (*add_blank)(void* items) = nullptr;  // only for a list of embeddables, which are read in place
    void (*for_each)(const void* items, Callback<const void*> visit) = nullptr;
};

template <class T>
concept StandardCollection = is_a<T, std::vector> || is_a<T, std::set>;

template <class T>
concept Collection = StandardCollection<T> || is_a<T, List> || is_a<T, Set>;

template <class T>
concept EntityCollection = Collection<T> && is_a<typename T::value_type, std::shared_ptr>;

template <class Items>
struct StandardContainer {
    using Element = typename Items::value_type;

    static void add(void* items, void* element) {
        Items& all = *static_cast<Items*>(items);
        if constexpr (is_a<Element, std::shared_ptr>) {
            const auto& entity = *static_cast<std::shared_ptr<void>*>(element);
            all.insert(all.end(), std::static_pointer_cast<typename Element::element_type>(entity));
        } else if constexpr (is_a<Items, std::vector>) {
            all.push_back(std::move(*static_cast<Element*>(element)));
        } else {
            all.insert(std::move(*static_cast<Element*>(element)));
        }
    }

    static void for_each(const void* items, Callback<const void*> visit) {
        for (const Element& element : *static_cast<const Items*>(items)) {
            if constexpr (is_a<Element, std::shared_ptr>) {
                const std::shared_ptr<void> entity = element;
                visit(&entity);
            } else {
                visit(&element);
            }
        }
    }

    static constexpr auto blank_adder() -> void* (*)(void*) {
        if constexpr (is_a<Items, std::vector> && MappedBy<Element, Embeddable<Element>> &&
                      std::is_default_constructible_v<Element>) {
            return [](void* items) -> void* { return &static_cast<Items*>(items)->emplace_back(); };
        } else {
            return nullptr;
        }
    }

    static constexpr ContainerInfo info{.is_set = is_a<Items, std::set>,
                                        .items = [](void* member) { return member; },
                                        .load = [](void* /*member*/) {},
                                        .clear = [](void* items) { static_cast<Items*>(items)->clear(); },
                                        .add = add,
                                        .add_blank = blank_adder(),
                                        .for_each = for_each};
};

// Takes ownership in compiled code, which spares each collection type a control block of its own.
std::shared_ptr<void> own(void* object, void (*destroy)(void*));

template <class Member>
struct Container {
    static constexpr ContainerInfo describe() {
        using Items = decltype(Member::items_);
        ContainerInfo lazy = StandardContainer<Items>::info;
        lazy.items = [](void* member) -> void* { return &static_cast<Member*>(member)->items_; };
        lazy.link = [](void* member) { return &static_cast<Member*>(member)->link_; };
        lazy.load = [](void* member) { static_cast<Member*>(member)->items(); };
        lazy.make = [] { return own(new Items, [](void* items) { delete static_cast<Items*>(items); }); };
        return lazy;
    }
};

template <StandardCollection Member>
struct Container<Member> {
    static constexpr ContainerInfo describe() { return StandardContainer<Member>::info; }
};

// A reference is a collection of at most one, whose `items` is its AnyRef.
struct RefContainer {
    static std::shared_ptr<void> make();
    static void clear(void* ref);
    static void add(void* ref, void* element);
    static void for_each(const void* ref, Callback<const void*> visit);
};

template <class T>
struct Container<Ref<T>> {
    static constexpr ContainerInfo describe() {
        return {.items = [](void* member) -> void* { return &static_cast<Ref<T>*>(member)->ref_; },
                .link = [](void* member) { return &static_cast<Ref<T>*>(member)->ref_.link; },
                .load = [](void* member) { static_cast<Ref<T>*>(member)->ref_.target(typeid(Ref<T>)); },
                .make = RefContainer::make,
                .clear = RefContainer::clear,
                .add = RefContainer::add,
                .for_each = RefContainer::for_each};
    }
};

template <class Member>
inline constexpr ContainerInfo container_info = Container<Member>::describe();

}  // namespace orm::detail
