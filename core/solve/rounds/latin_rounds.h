#pragma once

#include <vector>

namespace evensides::solve {

/// Rounds in which no two players meet twice, from orthogonal Latin squares: for each round, every player's team. Sizes
/// differ by at most 1. There are as many rounds as teams, or more, if the number of teams is a power of a prime and no
/// smaller than their size; otherwise there is one.
std::vector<std::vector<int>> latinRounds(int players, int teams);

} // namespace evensides::solve
