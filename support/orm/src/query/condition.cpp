#include <orm/detail/query_description.hpp>

namespace orm::detail {

Condition::Condition() = default;
Condition::Condition(const Condition& other) = default;
Condition& Condition::operator=(const Condition& other) = default;
Condition::~Condition() = default;

Condition::Condition(Operator op, const Path& path) : node_(new ConditionNode{.op = op, .path = path}) {}

// An empty condition matches everything, so it drops out of an AND and decides an OR.
Condition::Condition(Operator op, const Condition& left, const Condition& right) {
    if (op == Operator::negation || (left.node_ && right.node_)) {
        node_.reset(new ConditionNode{.op = op, .left = left, .right = right});
    } else if (op == Operator::both) {
        node_ = left.node_ ? left.node_ : right.node_;
    }
}

void Condition::own_operand(void* value, void (*destroy)(void*)) {
    node_->operands.push_back(std::shared_ptr<void>{value, destroy});
}

}  // namespace orm::detail
