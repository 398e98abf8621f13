#pragma once

#include <QWidget>

#include <functional>
#include <optional>

namespace evensides {

/// A line under the graph that says what its lines and dots mean. During a drag it says what a drop would do instead.
class GraphLegend : public QWidget {
    Q_OBJECT

public:
    explicit GraphLegend(QWidget* parent = nullptr);

    /// `cutRequests` is empty while there are no teams.
    void setCutRequests(std::optional<int> cutRequests);
    void setHint(const QString& hint);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Entry {
        QString text;
        std::function<void(QPainter&, const QRect&)> paintSample;
    };
    /// The entries flow into as many lines as they need.
    QList<QRect> entryBoxes(int width) const;

    QList<Entry> m_entries;
    QString m_hint;
};

} // namespace evensides
