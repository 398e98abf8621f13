#pragma once

#include "ui/setup/setup_section.h"

class QGridLayout;
class QLabel;
class QToolButton;

namespace evensides {

/// A slider per skill, with the share of a player's strength that it comes to.
class WeightsSection : public SetupSection {
    Q_OBJECT

public:
    explicit WeightsSection(Document& document, QWidget* parent = nullptr);

private:
    struct Row {
        SkillId skill;
        QLabel* name = nullptr;
        QSlider* slider = nullptr;
        QLabel* share = nullptr;
    };

    void refresh();
    void addRow();
    void setWeight(const Row& row, int steps);

    QToolButton* m_reset;
    QLabel* m_noSkills;
    QGridLayout* m_grid;
    QList<Row> m_rows;
    /// The weight of one step of a slider. Only the weights' ratios matter, so files bring them at any scale.
    double m_step = 0.1;
    bool m_sliding = false;
};

} // namespace evensides
