#pragma once

#include "core/embed/embedding_data.h"
#include "core/embed/training/recipe.h"
#include "core/roster/project.h"

#include <QMap>

namespace evensides::study {

struct Study {
    Project project;
    QList<int> seeds;
    Recipe recipe;
    /// Of each search for teams, of which there are many.
    double effort = 0.2;
};

/// Figures by row and column, one per seed. Printed as a Markdown table of means with their standard errors.
class Results {
public:
    void add(const QString& row, const QString& column, double value);
    double mean(const QString& row, const QString& column) const;
    void print(const QString& title) const;

private:
    QStringList m_rows, m_columns;
    QMap<std::pair<QString, QString>, std::vector<double>> m_values;
};

inline constexpr std::array networkKinds{EmbeddingKind::Gcn, EmbeddingKind::Gat};
QString nameOf(EmbeddingKind kind);

Project seeded(const Study& study, int seed);
/// Null under `none`. Throws UserError if the module fails.
EmbeddingPtr trainFor(const Project& project, const Recipe& recipe);
/// Removes both directions of a fifth of the linked pairs, and returns those pairs as rows of the profile.
std::vector<std::pair<int, int>> hideLinks(Project& project);

void studyHiddenRatings(const Study& study);
void studyHiddenLinks(const Study& study);
void studySuggestions(const Study& study);
void studyHiddenFriendsOnTeams(const Study& study);
void studyNetworkStrength(const Study& study);
void studyTrainingTime(const Study& study);

} // namespace evensides::study
