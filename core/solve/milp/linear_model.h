#pragma once

#include "core/solve/model/problem.h"

#include <string>

namespace evensides::solve {

using VariableIndex = int;

/// A mixed-integer program to minimise, as plain values.
struct LinearModel {
    struct Variable {
        double lower = 0;
        double upper = infinity;
        double cost = 0;
        bool whole = false;
        /// Only for export; may be empty.
        std::string name;
    };
    struct Term {
        VariableIndex variable = 0;
        double factor = 0;
    };
    /// A row names each variable at most once.
    using Terms = std::vector<Term>;
    struct Row {
        Terms terms;
        double lower = -infinity;
        double upper = infinity;
    };

    std::vector<Variable> variables;
    std::vector<Row> rows;

    VariableIndex add(Variable variable) {
        variables.push_back(std::move(variable));
        return static_cast<VariableIndex>(variables.size()) - 1;
    }
    void require(Terms terms, double lower, double upper) { rows.push_back({std::move(terms), lower, upper}); }
    /// Adds a model that shares no variable with this one, with the prefix before its names.
    void append(const LinearModel& other, const std::string& prefix) {
        for (Row row : other.rows) {
            for (Term& term : row.terms)
                term.variable += static_cast<VariableIndex>(variables.size());
            rows.push_back(std::move(row));
        }
        for (Variable variable : other.variables) {
            variable.name = variable.name.empty() ? "" : prefix + variable.name;
            variables.push_back(std::move(variable));
        }
    }
    /// variable >= offset + sign * (sum of the terms)
    void requireAtLeast(VariableIndex variable, Terms terms, double sign, double offset = 0) {
        for (Term& term : terms)
            term.factor *= -sign;
        terms.push_back({variable, 1});
        require(std::move(terms), offset, infinity);
    }
};

} // namespace evensides::solve
