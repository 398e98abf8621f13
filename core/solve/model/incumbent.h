#pragma once

#include "core/solve/model/evaluator.h"

#include <functional>

namespace evensides::solve {

/// Whether an assignment may be the result; empty to allow all.
using Admission = std::function<bool(const Assignment&)>;

/// The best legal assignment so far.
class Incumbent {
public:
    explicit Incumbent(Admission admits = {}) : m_admits(std::move(admits)) {}

    bool exists() const { return !m_assignment.empty(); }
    const Assignment& assignment() const { return m_assignment; }
    /// Infinite while there is none.
    double objective() const { return m_objective; }

    /// Says whether it was taken.
    bool offer(const Evaluator& state) {
        const double objective = state.objective();
        // Rounding must not pass for progress.
        if (!state.isLegal() || objective >= m_objective - 1e-12 * state.problem().scale)
            return false;
        if (m_admits && !m_admits(state.assignment()))
            return false;
        m_objective = objective;
        m_assignment = state.assignment();
        return true;
    }

private:
    Admission m_admits;
    Assignment m_assignment;
    double m_objective = infinity;
};

} // namespace evensides::solve
