#pragma once

#include "core/advice/hand_move.h"

#include <QWidget>

namespace evensides {

/// Follows the players who are being carried, and says what dropping them would do.
class EffectTip : public QWidget {
    Q_OBJECT

public:
    explicit EffectTip(QWidget* parent);

    /// Its accessible description is then the whole text.
    void setEffect(const QString& title, const MoveEffect& effect);
    /// Shows it inside its parent, clear of `anchor` where there is room.
    void showBeside(const QRect& anchor);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Line {
        QString text;
        QFont font;
        QColor colour;
        int height = 0;
    };

    QList<Line> m_lines;
};

} // namespace evensides
