#include "ui/setup/weights_section.h"

#include "ui/widgets/elided_label.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QScopedValueRollback>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace evensides {
namespace {

constexpr int weightSteps = 20;

/// The finest round step (1, 2 or 5 times a power of ten) that leaves the heaviest skill room to grow.
double stepFor(double heaviest) {
    const double finest = heaviest / (0.75 * weightSteps);
    const double power = std::pow(10, std::floor(std::log10(finest)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= finest * 0.999)
            return factor * power;
    }
    return 10 * power;
}

} // namespace

WeightsSection::WeightsSection(Document& document, QWidget* parent)
    : SetupSection(document, parent), m_reset(new QToolButton),
      m_noSkills(hintLabel(tr("Add a skill on the Players page to balance by it."))), m_grid(new QGridLayout) {
    m_reset->setText(tr("Make equal"));
    m_reset->setAutoRaise(true);
    m_reset->setFixedHeight(fontMetrics().height() + 6);
    addHeading(tr("Skill weights"))->addWidget(m_reset);
    column()->addWidget(m_noSkills);
    column()->addLayout(m_grid);
    m_grid->setVerticalSpacing(6);
    m_grid->setHorizontalSpacing(7);
    m_grid->setColumnStretch(1, 1);

    connect(m_reset, &QToolButton::clicked, this,
            [this] { change(tr("Skill weights"), [](Settings& edited) { edited.weights.clear(); }); });
    onRefresh([this] { refresh(); });
}

void WeightsSection::refresh() {
    const QList<Skill>& skills = roster().skills;
    while (m_rows.size() < skills.size())
        addRow();
    while (m_rows.size() > skills.size()) {
        const Row row = m_rows.takeLast();
        qDeleteAll(QWidgetList{row.name, row.slider, row.share});
    }

    double total = 0;
    double heaviest = 0;
    bool onSteps = true;
    for (const Skill& skill : skills) {
        const double weight = settings().weightOf(skill.id);
        total += weight;
        heaviest = std::max(heaviest, weight);
        onSteps = onSteps && std::abs(std::remainder(weight / m_step, 1)) < 1e-6;
    }
    // The step stays while it serves, so that sliders never jump on their own.
    const double steps = heaviest / m_step;
    if (!m_sliding && heaviest > 1e-100 && (!onSteps || steps > weightSteps + 0.5 || steps < 0.25 * weightSteps))
        m_step = stepFor(heaviest);

    bool equal = true;
    for (qsizetype i = 0; i < skills.size(); ++i) {
        Row& row = m_rows[i];
        const double weight = settings().weightOf(skills[i].id);
        const double share = total > 0 ? weight / total : 1.0 / static_cast<double>(skills.size());
        equal = equal && weight == heaviest;
        row.skill = skills[i].id;
        row.name->setText(skills[i].name);
        row.slider->setAccessibleName(tr("Weight of %1").arg(skills[i].name));
        row.slider->setValue(qRound(weight / m_step));
        row.share->setText(tr("%1%").arg(QLocale().toString(qRound(100 * share))));
    }
    m_reset->setEnabled(!equal);
    m_noSkills->setVisible(skills.isEmpty());
}

void WeightsSection::addRow() {
    const auto index = static_cast<int>(m_rows.size());
    const Row row{{}, new ElidedLabel, makeSlider({}, weightSteps), plainLabel()};
    row.name->setMaximumWidth(6 * fontMetrics().height());
    row.share->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
    row.share->setMinimumWidth(fontMetrics().horizontalAdvance(tr("%1%").arg(100)));
    m_grid->addWidget(row.name, index, 0);
    m_grid->addWidget(row.slider, index, 1);
    m_grid->addWidget(row.share, index, 2);
    for (QWidget* part : QWidgetList{row.name, row.slider, row.share})
        part->show();
    setTabOrder(m_rows.isEmpty() ? static_cast<QWidget*>(m_reset) : m_rows.last().slider, row.slider);
    m_rows.append(row);
    connect(row.slider, &QSlider::valueChanged, this, [this, index](int steps) { setWeight(m_rows[index], steps); });
}

void WeightsSection::setWeight(const Row& row, int steps) {
    const QScopedValueRollback sliding(m_sliding, true);
    // Through text, so that 3 steps of 0.1 are saved as 0.3.
    const double weight = QString::number(steps * m_step, 'g', 12).toDouble();
    change(
        row.slider->accessibleName(), [&](Settings& edited) { edited.weights[row.skill] = weight; }, true);
}

} // namespace evensides
