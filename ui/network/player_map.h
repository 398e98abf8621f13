#pragma once

#include "core/embed/embedding_view.h"
#include "ui/network/strength_model.h"

#include <QWidget>

namespace evensides {

class Look;

/// The players as dots on two principal components, in their teams' colours and with their teams' numbers.
class PlayerMap : public QWidget {
    Q_OBJECT

public:
    explicit PlayerMap(const StrengthModel& model, QWidget* parent = nullptr);

    /// A point for each row of the model.
    void setMap(const EmbeddingMap& map, const QString& title, const QString& reading);
    /// Lines run from the selected row to these friends.
    void setSelected(std::optional<int> row, const QList<int>& friends);

    QPointF positionOf(int row) const;
    QSize minimumSizeHint() const override { return {340, 300}; }

Q_SIGNALS:
    /// Empty for a click beside the dots.
    void picked(std::optional<int> row);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF plotArea() const;
    QTransform toScreen() const;
    std::optional<int> rowAt(QPointF position) const;
    void paintWords(QPainter& painter, const Look& look) const;
    void paintCrowd(QPainter& painter, const Look& look) const;
    void paintDot(QPainter& painter, int row, QPointF centre, const Look& look) const;
    void paintSelection(QPainter& painter, const Look& look) const;

    const StrengthModel& m_model;
    EmbeddingMap m_map;
    QString m_title, m_reading;
    std::optional<int> m_selected;
    QList<int> m_friends;
};

} // namespace evensides
