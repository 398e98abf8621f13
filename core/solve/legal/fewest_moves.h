#pragma once

#include "core/solve/model/hard_rules.h"
#include "core/support/stop_signal.h"

namespace evensides::solve {

struct FewestMoves {
    /// Empty if the rules were not met with any number of moves.
    std::optional<int> most;
    /// Legal teams within that limit.
    Assignment assignment;
};

/// The lowest limit, from `wanted.most` up, under which legal teams were found.
FewestMoves findFewestMoves(const RuleSet& rules, const Demands::MoveLimit& wanted, const Profile& profile,
                            std::uint64_t seed, const StopSignal& stop);

} // namespace evensides::solve
