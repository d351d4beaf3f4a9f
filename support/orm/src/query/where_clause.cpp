#include "query/where_clause.hpp"

#include <fmt/format.h>
#include <orm/errors.hpp>

#include <algorithm>

namespace orm::detail {
namespace {

constexpr const char* matches_nothing = "FALSE";

class ConditionWriter {
public:
    ConditionWriter(FieldResolver& fields, Row& parameters) : fields_(fields), parameters_(parameters) {}

    std::string write(const ConditionNode& node) {
        switch (node.op) {
            case Operator::both:
                return combine(node, " AND ");
            case Operator::either:
                return "(" + combine(node, " OR ") + ")";
            case Operator::negation:
                return node.left.node() == nullptr ? matches_nothing
                                                   : "NOT (" + write(*node.left.node()) + ")";
            default:
                return test(node, fields_.resolve(node.path));
        }
    }

private:
    // A chain of one operator needs no brackets inside, which keeps a long one within SQLite's parser depth.
    std::string combine(const ConditionNode& node, const char* word) {
        const auto side = [&](const ConditionNode& part) {
            return part.op == node.op ? combine(part, word) : write(part);
        };
        const std::string left = side(*node.left.node());
        return left + word + side(*node.right.node());
    }

    std::string test(const ConditionNode& node, const ResolvedField& field) {
        if (node.op == Operator::is_null) {
            return listed(field.shape != nullptr ? field.columns : key_of_target(field), " IS NULL", " AND ");
        }
        if (node.op == Operator::has_element) {
            return has_element(field, node.operands[0].get());
        }
        field.require_value();
        if (node.op == Operator::contains_text || node.op == Operator::starts_with) {
            return find_text(node, field);
        }
        for (const std::shared_ptr<const void>& operand : node.operands) {
            add_parameter(field, field.shape->required(), operand.get());
        }
        return comparison(node, field);
    }

    static std::string comparison(const ConditionNode& node, const ResolvedField& field) {
        const std::string columns = tuple_of(field.comparable());
        const std::string value = tuple_of(Texts(field.columns.size(), "?"));
        switch (node.op) {
            case Operator::equal:
                return equality(field);
            case Operator::not_equal:
                return field.columns.size() == 1 ? columns + " <> ?" : "NOT (" + equality(field) + ")";
            case Operator::less:
                return columns + " < " + value;
            case Operator::less_equal:
                return columns + " <= " + value;
            case Operator::greater:
                return columns + " > " + value;
            case Operator::greater_equal:
                return columns + " >= " + value;
            case Operator::between:
                return fmt::format("{0} BETWEEN {1} AND {1}", columns, value);
            default:
                return membership(field, node.operands.size());
        }
    }

    // Inside a value of several columns, an absent part equals an absent part.
    static std::string equality(const ResolvedField& field) {
        Texts parts = field.comparable();
        for (std::size_t index = 0; index < parts.size(); ++index) {
            parts[index] += parts.size() > 1 && field.mapped[index]->nullable ? " IS ?" : " = ?";
        }
        return listed(parts, "", " AND ");
    }

    static std::string membership(const ResolvedField& field, std::size_t values) {
        if (values == 0) {
            return matches_nothing;
        }
        const bool has_optional_part = std::any_of(field.mapped.begin(), field.mapped.end(),
                                                   [](const Column* column) { return column->nullable; });
        if (field.columns.size() > 1 && has_optional_part) {
            return "(" + listed(Texts(values, equality(field)), "", " OR ") + ")";
        }
        return is_one_of(field.comparable(), values);
    }

    // LIKE would take % and _ for wildcards, and ignore case.
    std::string find_text(const ConditionNode& node, const ResolvedField& field) {
        if (field.columns.size() != 1 || field.mapped[0]->type != Scalar::text) {
            throw QueryError(fmt::format(
                "{} is not stored as one text column, so it cannot be searched for text.", field.name));
        }
        append(parameters_, Cell::of_text(*static_cast<const std::string*>(node.operands[0].get())));
        return fmt::format("instr({}, ?) {}", field.columns[0],
                           node.op == Operator::starts_with ? "= 1" : "> 0");
    }

    std::string has_element(const ResolvedField& field, const void* element) {
        const Association* values = field.association;
        if (values == nullptr || !values->holds_values()) {
            throw QueryError(
                fmt::format("{} is not mapped with values<>(), so contains() cannot look for an element. "
                            "Compare a member of the element instead.",
                            field.name));
        }
        std::string alias;
        const std::string table = fields_.from.aliased(values->table, alias);
        ResolvedField stored;
        stored.columns = qualified(alias, values->element_columns);
        for (const Column& column : values->element_columns) {
            stored.mapped.push_back(&column);
        }
        add_parameter(field, *values->element, element);
        return fmt::format(
            "EXISTS (SELECT 1 FROM {} WHERE {} AND {})", table,
            pairwise_equal(qualified(alias, values->key_columns), fields_.from.key(*field.owner)),
            listed(stored.comparable(), " IS ?", " AND "));
    }

    Texts key_of_target(const ResolvedField& field) const {
        const Association& association = *field.association;
        if (association.is_collection()) {
            field.require_value();
        }
        return association.is_reference()
                   ? qualified(field.owner->aliases[0], association.key_columns)
                   : fields_.from.key(*fields_.from.join_once(*field.owner, association).target);
    }

    void add_parameter(const ResolvedField& field, const Shape& shape, const void* value) {
        try {
            shape.write(value, parameters_);
        } catch (const BadValue& bad) {
            throw DataError(fmt::format("Cannot compare {} with this value: {}.", field.name, bad.what()));
        }
    }

    FieldResolver& fields_;
    Row& parameters_;
};

}  // namespace

std::string condition_sql(const Condition& condition, FieldResolver& fields, Row& parameters) {
    return condition.node() == nullptr ? "" : ConditionWriter{fields, parameters}.write(*condition.node());
}

}  // namespace orm::detail
