#include "core/embed/acquaintance/link_model.h"
#include "core/embed/training/heads.h"
#include "core/embed/training/network_library.h"

#include <numeric>
#include <set>

namespace evensides {
namespace {

constexpr int shares = 5;
/// With fewer, the winner of a trial is luck.
constexpr std::size_t fewestLinks = 30;
/// So many hidden links decide a trial, and further shares are not trained.
constexpr std::size_t enoughHidden = 200;

/// The same three figures as `Trials`, of one way.
struct Marks {
    double reciprocalRanks = 0;
    double linksFound = 0;
    double strangersBeaten = 0;
};

/// Ties are taken in random order, on average.
void markRank(const LinkJudge& judge, const FriendGraph& seen, int player, int hiddenFriend, Marks& marks) {
    const double own = judge.closeness(player, hiddenFriend);
    double above = 0;
    double level = 0;
    double others = 0;
    for (int other = 0; other < seen.rows(); ++other) {
        if (other == player || other == hiddenFriend || seen.areFriends(player, other))
            continue;
        const double close = judge.closeness(player, other);
        above += close > own ? 1 : 0;
        level += close == own ? 1 : 0;
        ++others;
    }
    marks.reciprocalRanks += own > 0 ? 1 / (1 + above + level / 2) : 0;
    marks.strangersBeaten += 1 - (above + level / 2) / std::max(1.0, others);
}

void mark(const LinkJudge& judge, const FriendGraph& seen, const std::vector<RowPair>& hidden, Marks& marks) {
    std::vector<int> rows(seen.rows());
    std::iota(rows.begin(), rows.end(), 0);
    const std::set<RowPair> wanted(hidden.begin(), hidden.end());
    const std::size_t ranked = std::min(hidden.size(), enoughHidden);
    for (const RowPair& pair : judge.likeliest(rows, hidden.size()))
        marks.linksFound +=
            wanted.contains(pair) ? static_cast<double>(ranked) / static_cast<double>(hidden.size()) : 0;
    for (std::size_t index = 0; index < ranked; ++index) {
        const auto [a, b] = hidden[index];
        markRank(judge, seen, index % 2 == 0 ? a : b, index % 2 == 0 ? b : a, marks);
    }
}

Trials holdTrials(const Roster& roster, const Settings& settings, const TrainingData& whole, Workshop& workshop) {
    std::vector<FriendGraph::Edge> edges = whole.graph.edges();
    Random(settings.seed, static_cast<int>(Stream::Trials)).shuffle(edges);
    const Eigen::MatrixXd none;
    Marks counting;
    Marks network;
    std::size_t tried = 0;
    for (int share = 0; share < shares && tried < enoughHidden; ++share) {
        std::vector<RowPair> hidden;
        for (std::size_t index = share; index < edges.size(); index += shares)
            hidden.emplace_back(edges[index].first, edges[index].second);
        const TrainingData seen(withoutLinks(roster, whole.table.players, hidden), settings);
        const Eigen::MatrixXd channels = learnLinkChannels(workshop, seen).channels.transpose();
        if (workshop.stop.raised())
            return {};
        mark(LinkJudge(seen.graph, none), seen.graph, hidden, counting);
        mark(LinkJudge(seen.graph, channels), seen.graph, hidden, network);
        tried += std::min(hidden.size(), enoughHidden);
    }
    const auto trial = [&, count = static_cast<double>(tried)](double Marks::*figure) {
        return Trial{counting.*figure / count, network.*figure / count};
    };
    return {trial(&Marks::reciprocalRanks), trial(&Marks::linksFound), trial(&Marks::strangersBeaten)};
}

} // namespace

LinkModelPtr learnLinks(const Roster& roster, const Settings& settings, const StopSignal& stop) {
    if (!usesGraphNetwork(roster, settings))
        return {};
    try {
        Workshop workshop{NetworkLibrary::installed().wait(stop), {}, settings.seed, stop};
        const TrainingData whole(roster, settings);
        if (!workshop.createModel || whole.graph.edges().size() < fewestLinks)
            return {};
        const auto model = std::make_shared<const LinkModel>(LinkModel{
            embeddingFingerprint(roster, settings), whole.table.players,
            learnLinkChannels(workshop, whole).channels.transpose(), holdTrials(roster, settings, whole, workshop)});
        return stop.raised() ? nullptr : model;
    } catch (const std::exception&) {
        // Common friends are counted instead. Forming teams tells the user what is wrong with the module.
        return {};
    }
}

bool isCurrent(const LinkModel& model, const Roster& roster, const Settings& settings) {
    return model.inputs == embeddingFingerprint(roster, settings);
}

Trials trialsOf(const LinkModel& model) {
    return model.trials;
}

} // namespace evensides
