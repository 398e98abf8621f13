#pragma once

#include "core/roster/roster.h"

#include <vector>

namespace evensides {

/// Puts every skill on one non-negative scale where higher is better. Skills that share a non-negative scale count as
/// typed; otherwise each is mapped to 0-100. A rating outside its skill's scale widens that scale.
class CommonScale {
public:
    explicit CommonScale(const Roster& roster);

    Scale ends() const { return m_ends; }
    double fromTyped(qsizetype skill, double rating) const;
    double toTyped(qsizetype skill, double value) const;

private:
    std::vector<Scale> m_scales;
    Scale m_ends{0, 100};
    bool m_asTyped = false;
};

} // namespace evensides
