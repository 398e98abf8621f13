#include "ui/setup/value_grid.h"

#include "ui/setup/setup_section.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QSpinBox>

#include <algorithm>

namespace evensides {
namespace {

class CountBox : public QSpinBox {
public:
    void setAutomatic(int count) { m_automatic = count; }

    void stepBy(int steps) override {
        if (value() == 0 && m_automatic > 0)
            setValue(std::max(m_automatic + steps, 1));
        else
            QSpinBox::stepBy(steps);
    }

protected:
    StepEnabled stepEnabled() const override {
        return value() == 0 && m_automatic > 1 ? StepUpEnabled | StepDownEnabled : QSpinBox::stepEnabled();
    }

private:
    int m_automatic = 0;
};

/// Short values stand two to a line, which keeps the panel's other sections in sight.
int valuesPerLine(const QStringList& values, const QFontMetrics& metrics, double widestInLines) {
    const auto isShort = [&](const QString& value) {
        return metrics.horizontalAdvance(value) <= widestInLines * metrics.height();
    };
    return std::ranges::all_of(values, isShort) ? 2 : 1;
}

} // namespace

ValueGrid::ValueGrid(QWidget* parent) : QWidget(parent), m_grid(new QGridLayout(this)) {
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(3);
}

void ValueGrid::showEntries(Kind kind, const QList<Entry>& entries) {
    QStringList values;
    for (const Entry& entry : entries)
        values.append(entry.value);
    if (kind != m_kind || values != m_values) {
        m_kind = kind;
        m_values = values;
        rebuild();
    }
    for (qsizetype index = 0; index < entries.size(); ++index) {
        const Entry& entry = entries[index];
        QWidget* control = m_controls[index];
        const QSignalBlocker quiet(control);
        control->setAccessibleName(entry.description);
        control->setToolTip(plainTooltip(entry.description));
        if (kind == Kind::Ticks) {
            static_cast<QCheckBox*>(control)->setChecked(entry.count > 0);
            continue;
        }
        auto* box = static_cast<CountBox*>(control);
        box->setAutomatic(entry.automatic);
        if (box->value() != entry.count)
            box->setValue(entry.count);
    }
    setVisible(!entries.isEmpty());
}

void ValueGrid::rebuild() {
    while (const QLayoutItem* item = m_grid->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    m_controls.clear();
    const int perLine = valuesPerLine(m_values, fontMetrics(), m_kind == Kind::Ticks ? 4.5 : 2.4);
    for (int index = 0; index < m_values.size(); ++index) {
        const int place = perLine == 2 ? index : 2 * index;
        m_controls.append(m_kind == Kind::Ticks ? addTick(place, m_values[index]) : addCount(place, m_values[index]));
    }
    m_grid->setColumnStretch(0, 1);
    m_grid->setColumnStretch(2, perLine - 1);
    for (int item = 0; item < m_grid->count(); ++item)
        m_grid->itemAt(item)->widget()->show();
}

QWidget* ValueGrid::addTick(int index, const QString& value) {
    const QString text = fontMetrics().elidedText(value.simplified(), Qt::ElideRight, 10 * fontMetrics().height());
    auto* box = new QCheckBox(plainActionText(text));
    m_grid->addWidget(box, index / 2, 2 * (index % 2), 1, 2);
    connect(box, &QCheckBox::toggled, this, [this, value](bool on) { Q_EMIT edited(value, on ? 1 : 0); });
    return box;
}

QWidget* ValueGrid::addCount(int index, const QString& value) {
    auto* box = new CountBox;
    box->setRange(0, m_kind == Kind::Counts ? 99 : 999);
    if (m_kind == Kind::CountsOrAutomatic) {
        //: In a narrow box: the number of teams follows the setting above.
        box->setSpecialValueText(tr("Auto"));
    }
    letWheelPass(box);
    auto* label = new ElidedLabel(value.simplified());
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_grid->addWidget(label, index / 2, 2 * (index % 2));
    m_grid->addWidget(box, index / 2, 2 * (index % 2) + 1);
    connect(box, &QSpinBox::valueChanged, this, [this, value](int count) { Q_EMIT edited(value, count); });
    return box;
}

} // namespace evensides
