#pragma once

#include "core/roster/project.h"

namespace evensides {

/// For showing only: players who share a name get their row in the roster added to it, as in "Sam Lee (#12)".
Project withDistinctNames(Project project);

/// Finds names as people type them: words in any order, whatever their case and accents.
class NameQuery {
public:
    explicit NameQuery(const QString& typed);

    bool isEmpty() const { return m_words.isEmpty(); }
    /// An empty query matches every name.
    bool matches(const QString& name) const;

private:
    QStringList m_words;
};

} // namespace evensides
