#pragma once

#include "ui/document/document.h"
#include "ui/style/style.h"

#include <QLabel>

namespace evensides {

/// How far the teams on show can be trusted to be the best: a few words, and a sentence or two behind them.
struct TrustNote {
    QString label;
    QString explanation;
    Tone tone = Tone::Muted;
};

TrustNote trustNoteFor(const Document& document);

class TrustBadge : public QLabel {
    Q_OBJECT

public:
    explicit TrustBadge(QWidget* parent = nullptr);

    void setNote(const TrustNote& note);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Muted;
};

} // namespace evensides
