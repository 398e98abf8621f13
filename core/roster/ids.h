#pragma once

#include <QHashFunctions>

#include <compare>

namespace evensides {

/// An identity that survives renaming, sorting and saving. Ids of different kinds do not mix.
template <class Tag>
struct Id {
    int value = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 inside a defaulted <=> for a pointer.
    auto operator<=>(const Id&) const = default;
    friend size_t qHash(Id id, size_t seed = 0) { return ::qHash(id.value, seed); }
};

using PlayerId = Id<struct PlayerTag>;
using ColumnId = Id<struct ColumnTag>;
using SkillId = Id<struct SkillTag>;
using RuleId = Id<struct RuleTag>;
/// A team's position in its lineup, from 0. Users count from 1.
using TeamId = Id<struct TeamTag>;

} // namespace evensides
