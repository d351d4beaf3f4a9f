// The names that a domain header needs to declare its mapping, without the mapper itself.
#pragma once

namespace orm {

class Access;
class EntityManager;
class Model;

template <class T>
class Entity;

template <class T>
class Embeddable;

// Specialise this, with a static map function, to map a type from outside.
template <class T>
struct Mapping;

}  // namespace orm
