#pragma once

#include "core/compare/comparison.h"
#include "ui/widgets/choice_list.h"

namespace evensides {

/// A card for each run, in a row, of which one is chosen.
class RunStrip : public ChoiceList {
    Q_OBJECT

public:
    explicit RunStrip(QWidget* parent = nullptr);

    /// `inUse` is the run whose teams and setting the project has. `working` tells that more runs are on their way.
    void showRuns(const Comparison& comparison, std::optional<int> inUse, bool working);
    /// For a low window: leaves the cards' figures to their tooltips.
    void setCompact(bool compact);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitCards();

    bool m_compact = false;
};

} // namespace evensides
