#include "core/metrics/clustering.h"

#include "core/metrics/placement.h"

#include <Eigen/Core>

#include <algorithm>
#include <limits>

namespace evensides {
namespace {

/// Players' skill vectors as rows, team after team; teams without players are left out.
struct Clusters {
    Eigen::ArrayXXd points;
    /// The first row of each team, and one past the last.
    std::vector<Eigen::Index> starts{0};

    Eigen::Index count() const { return std::ssize(starts) - 1; }
    Eigen::Index sizeOf(Eigen::Index team) const { return starts[team + 1] - starts[team]; }
};

Clusters gatherClusters(const Profile& profile, const Lineup& lineup) {
    const Placement placement(profile, lineup);
    Clusters clusters;
    std::vector<int> rows;
    for (int team = 0; team < placement.teamCount(); ++team) {
        const std::vector<int>& members = placement.rowsOf(TeamId{team});
        rows.insert(rows.end(), members.begin(), members.end());
        if (!members.empty())
            clusters.starts.push_back(std::ssize(rows));
    }
    clusters.points.resize(std::ssize(rows), std::ssize(profile.skills));
    for (Eigen::Index k = 0; k < clusters.points.cols(); ++k) {
        for (Eigen::Index i = 0; i < clusters.points.rows(); ++i)
            clusters.points(i, k) = profile.skills[k][rows[i]];
    }
    return clusters;
}

/// From one row to every row.
Eigen::ArrayXd distancesFrom(const Eigen::ArrayXXd& points, Eigen::Index row) {
    Eigen::ArrayXd squares = Eigen::ArrayXd::Zero(points.rows());
    for (Eigen::Index k = 0; k < points.cols(); ++k)
        squares += (points.col(k) - points(row, k)).square();
    return squares.sqrt();
}

double silhouetteOf(const Clusters& clusters, Eigen::Index row) {
    const Eigen::ArrayXd distances = distancesFrom(clusters.points, row);
    double own = 0;
    double nearest = std::numeric_limits<double>::infinity();
    for (Eigen::Index team = 0; team < clusters.count(); ++team) {
        const Eigen::Index size = clusters.sizeOf(team);
        const double sum = distances.segment(clusters.starts[team], size).sum();
        if (row < clusters.starts[team] || row >= clusters.starts[team + 1])
            nearest = std::min(nearest, sum / static_cast<double>(size));
        else if (size == 1)
            return 0;
        else
            own = sum / static_cast<double>(size - 1);
    }
    return nearest == own ? 0 : (nearest - own) / std::max(nearest, own);
}

std::optional<double> daviesBouldinOf(const Eigen::ArrayXXd& centres, const Eigen::ArrayXd& scatter) {
    const double noise = 1e-12 * centres.abs().maxCoeff();
    double sum = 0;
    for (Eigen::Index team = 0; team < centres.rows(); ++team) {
        Eigen::ArrayXd distances = distancesFrom(centres, team);
        distances[team] = std::numeric_limits<double>::infinity();
        if (distances.minCoeff() <= noise)
            return {};
        sum += ((scatter + scatter[team]) / distances).maxCoeff();
    }
    return sum / static_cast<double>(centres.rows());
}

} // namespace

Clustering measureClustering(const Profile& profile, const Lineup& lineup) {
    const Clusters clusters = gatherClusters(profile, lineup);
    const Eigen::ArrayXXd& points = clusters.points;
    Clustering result;
    if (points.size() == 0)
        return result;
    Eigen::ArrayXXd centres(clusters.count(), points.cols());
    Eigen::ArrayXd scatter(clusters.count());
    for (Eigen::Index team = 0; team < clusters.count(); ++team) {
        const auto members = points.middleRows(clusters.starts[team], clusters.sizeOf(team));
        centres.row(team) = members.colwise().mean();
        const Eigen::ArrayXd squares = (members.rowwise() - centres.row(team)).square().rowwise().sum();
        result.wcss += squares.sum();
        scatter[team] = squares.sqrt().mean();
    }
    for (Eigen::Index k = 0; k < points.cols(); ++k)
        result.totalSquares += (points.col(k) - points.col(k).mean()).square().sum();
    if (clusters.count() < 2)
        return result;

    // Each sampled player costs one pass over every rating.
    constexpr Eigen::Index budget = 8'000'000;
    const Eigen::Index samples = std::min(points.rows(), std::max<Eigen::Index>(50, budget / points.size()));
    double sum = 0;
    for (Eigen::Index sample = 0; sample < samples; ++sample)
        sum += silhouetteOf(clusters, sample * points.rows() / samples);
    result.silhouette = sum / static_cast<double>(samples);
    result.sampled = samples < points.rows();
    result.daviesBouldin = daviesBouldinOf(centres, scatter);
    return result;
}

} // namespace evensides
