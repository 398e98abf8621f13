#pragma once

#include "core/compare/cards.h"
#include "ui/widgets/choice_list.h"

namespace evensides {

/// A comparison's cards in a row, of which one is chosen.
class RunStrip : public ChoiceList {
    Q_OBJECT

public:
    explicit RunStrip(QWidget* parent = nullptr);

    /// `inUse` is the run whose teams and setting the project has. `working` tells that more runs are on their way.
    /// The choice follows its run when cards fold or part.
    void showRuns(const Comparison& comparison, std::optional<int> inUse, bool working);
    /// One for each row.
    const QList<ComparisonCard>& cards() const { return m_cards; }
    /// Only after `showRuns`.
    const ComparisonCard& chosen() const { return m_cards.at(currentRow()); }
    /// For a low window: leaves the cards' figures to their tooltips.
    void setCompact(bool compact);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitCards();

    QList<ComparisonCard> m_cards;
    int m_figureLines = 0;
    bool m_compact = false;
};

} // namespace evensides
