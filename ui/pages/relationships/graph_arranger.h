#pragma once

#include "core/layout/group_layout.h"
#include "ui/document/background_task.h"
#include "ui/pages/relationships/graph_picture.h"
#include "ui/pages/relationships/label_metrics.h"

#include <QObject>

namespace evensides {

/// Where everything in a picture is.
struct Arrangement {
    LayoutGraph graph;
    NodePoints points;
    /// When grouped: a frame for each team, then one for the players without a team if there are any.
    std::vector<QRectF> frames;
};

/// Decides when the graph is laid out anew, and has that done on another thread. An edit moves nobody: the picture
/// changes as a whole only for another project, a flood of new players or links, or on request.
class GraphArranger : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Nothing if there are no places yet for these players; `finished` follows then. New players go near `home`.
    std::optional<Arrangement> arrange(const GraphPicture& picture, const LabelMetrics& labels, bool byTeam,
                                       QPointF home);
    /// The next `arrange` starts afresh, apart from the places that the project remembers.
    void forget();
    bool isBusy() const { return m_busy; }
    /// Why the last layout gave no places, if it failed. No other is tried until `forget`.
    const QString& failure() const { return m_failure; }

Q_SIGNALS:
    /// Call `arrange` again.
    void finished();

private:
    using Places = QHash<PlayerId, QPointF>;

    std::optional<Arrangement> arrangeFreely(const GraphPicture& picture, LayoutGraph graph, QPointF home);
    std::optional<Arrangement> arrangeByTeam(const GraphPicture& picture, LayoutGraph graph);
    /// `work` runs on the other thread and `keep` on this one, unless other work has been started since.
    void start(const GraphPicture& picture, std::function<GroupLayout(const StopSignal&)> work,
               std::function<void(Places, std::vector<QRectF>)> keep);
    void cancel();

    Places m_free;
    /// Of the picture that was last seen.
    std::size_t m_nodeCount = 0;
    std::size_t m_edgeCount = 0;
    Places m_grouped;
    std::vector<QRectF> m_frames;
    std::vector<std::vector<int>> m_groups;
    bool m_byTeam = false;
    bool m_busy = false;
    QString m_failure;
    BackgroundTask m_task;
};

} // namespace evensides
