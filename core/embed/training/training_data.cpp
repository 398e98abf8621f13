#include "core/embed/training/training_data.h"

#include "core/embed/skill_regression.h"

#include <algorithm>

namespace evensides {
namespace {

/// A value that one player has teaches nothing, and a column of surnames must not make the input huge.
QList<CategoryGroup> commonerValues(const Roster& roster, ColumnId column) {
    constexpr qsizetype mostValues = 16;
    QList<CategoryGroup> groups = categoryGroups(roster, column).values();
    groups.removeIf([](const CategoryGroup& group) { return group.players.size() < 2; });
    std::stable_sort(groups.begin(), groups.end(), [](const CategoryGroup& a, const CategoryGroup& b) {
        return a.players.size() > b.players.size();
    });
    return groups.mid(0, mostValues);
}

RowMatrix categoryIndicators(const Roster& roster, const Settings& settings, const std::vector<PlayerId>& players) {
    QList<CategoryGroup> groups;
    for (const ColumnId column : settings.featureColumns)
        groups += commonerValues(roster, column);
    std::ranges::stable_sort(groups,
                             [](const CategoryGroup& a, const CategoryGroup& b) { return a.players < b.players; });
    RowMatrix indicators(std::ssize(players), groups.size());
    for (qsizetype value = 0; value < groups.size(); ++value) {
        const QList<PlayerId>& members = groups.at(value).players;
        indicators.col(value).setConstant(-static_cast<double>(members.size()) / static_cast<double>(players.size()));
        for (const PlayerId member : members)
            indicators(std::ranges::lower_bound(players, member) - players.begin(), value) += 1;
    }
    return indicators;
}

} // namespace

TrainingData::TrainingData(const Roster& roster, const Settings& settings)
    : table(roster), scores(SkillRegression(table).completed(table.scores, table.known)),
      categories(categoryIndicators(roster, settings, table.players)), graph(roster, table.players),
      adjacency(graph.adjacency(graph.edges())),
      propagation(settings.embedding == EmbeddingKind::Gat ? network::Propagation::Attention
                                                           : network::Propagation::Convolution) {}

RowMatrix TrainingData::featuresWith(const RowMatrix& columns) const {
    RowMatrix features(rows(), columns.cols() + categories.cols());
    features.leftCols(columns.cols()) = columns;
    features.rightCols(categories.cols()) = categories;
    return features;
}

std::vector<network::Layer> TrainingData::layers(int inputs, int hidden, int outputs) const {
    return {{inputs + static_cast<int>(categories.cols()), hidden, propagation, network::Activation::Relu},
            {hidden, outputs, propagation, network::Activation::None}};
}

} // namespace evensides
