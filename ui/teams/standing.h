#pragma once

#include "ui/document/document.h"
#include "ui/style/style.h"

#include <QLabel>

namespace evensides {

/// How far the teams on show can be trusted to be the best: a few words, and a sentence or two behind them.
struct Standing {
    QString label;
    QString explanation;
    Tone tone = Tone::Muted;
};

Standing standingOf(const Document& document);

class StandingBadge : public QLabel {
    Q_OBJECT

public:
    explicit StandingBadge(QWidget* parent = nullptr);

    void setStanding(const Standing& standing);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Muted;
};

} // namespace evensides
