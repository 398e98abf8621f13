#include "ui/setup/setup_section.h"

#include "core/jobs/plan_edits.h"
#include "core/support/text.h"
#include "ui/document/view_refresher.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QListWidget>
#include <QScopedValueRollback>
#include <QSlider>
#include <QStyle>

namespace evensides {
namespace {

constexpr int dialSteps = 20;

class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Wheel || static_cast<QWidget*>(watched)->hasFocus())
            return false;
        event->ignore();
        return true;
    }
};

/// Lists the categories and whatever else is chosen. Items are kept where possible: one may be handling its own click.
void showColumns(QListWidget* list, const QList<Column>& columns, const QList<ColumnId>& chosen) {
    int row = 0;
    for (const Column& column : columns) {
        if (column.role != ColumnRole::Category && !chosen.contains(column.id))
            continue;
        QListWidgetItem* item = row < list->count() ? list->item(row) : new QListWidgetItem(list);
        item->setText(column.title);
        item->setData(Qt::UserRole, column.id.value);
        item->setCheckState(chosen.contains(column.id) ? Qt::Checked : Qt::Unchecked);
        ++row;
    }
    while (list->count() > row)
        delete list->item(row);
    list->setFixedHeight(std::min(row, 5) * std::max(0, list->sizeHintForRow(0)) + 2 * list->frameWidth());
    list->setVisible(row > 0);
}

} // namespace

void letWheelPass(QWidget* control) {
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(new WheelGuard(control));
}

SetupSection::SetupSection(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_column(new QVBoxLayout(this)) {
    m_column->setContentsMargins({});
    m_column->setSpacing(5);
    new ViewRefresher(this, document, Change::Settings | Change::Columns | Change::Players | Change::Links, [this] {
        const QScopedValueRollback guard(m_refreshing, true);
        for (const auto& refresh : m_refreshers)
            refresh();
    });
}

void SetupSection::change(const QString& setting, const std::function<void(Settings&)>& apply, bool merging) {
    if (m_refreshing)
        return;
    m_document.edit(
        Text::tr("Change “%1”").arg(setting),
        [&](Project& edited) {
            apply(edited.settings);
            keepNamesInDivisions(project(), edited);
        },
        merging ? setting : QString());
}

QHBoxLayout* SetupSection::addHeading(const QString& title) {
    auto* row = new QHBoxLayout;
    row->addWidget(headingLabel(title));
    row->addStretch();
    m_column->addLayout(row);
    return row;
}

QCheckBox* SetupSection::addSwitch(const QString& text, const QString& explanation, bool Settings::*setting) {
    auto* box = new QCheckBox(text);
    box->setToolTip(plainTooltip(explanation));
    m_column->addWidget(box);
    connect(box, &QCheckBox::toggled, this,
            [this, text, setting](bool on) { change(text, [&](Settings& edited) { edited.*setting = on; }); });
    onRefresh([this, box, setting] { box->setChecked(settings().*setting); });
    return box;
}

QSlider* SetupSection::addDial(const Dial& dial, double Settings::*setting) {
    QLabel* value = plainLabel();
    addHeading(dial.title)->addWidget(value);
    QSlider* slider = makeSlider(dial.title, dialSteps);
    slider->setToolTip(plainTooltip(dial.explanation));
    slider->setAccessibleDescription(dial.explanation);
    m_column->addWidget(slider);

    // Absolute, because a label would otherwise follow the direction of its text, not the slider's.
    QLabel* lowEnd = hintLabel(dial.lowEnd);
    QLabel* highEnd = hintLabel(dial.highEnd);
    lowEnd->setAlignment(QStyle::visualAlignment(layoutDirection(), Qt::AlignLeading | Qt::AlignTop));
    highEnd->setAlignment(QStyle::visualAlignment(layoutDirection(), Qt::AlignTrailing | Qt::AlignTop));
    auto* ends = new QHBoxLayout;
    ends->addWidget(lowEnd);
    ends->addWidget(highEnd);
    m_column->addLayout(ends);

    connect(slider, &QSlider::valueChanged, this, [this, title = dial.title, setting](double step) {
        change(
            title, [&](Settings& edited) { edited.*setting = step / dialSteps; }, true);
    });
    onRefresh([this, slider, value, setting] {
        slider->setValue(qRound(settings().*setting * dialSteps));
        value->setText(QLocale().toString(settings().*setting, 'f', 2));
    });
    return slider;
}

QListWidget* SetupSection::addColumnList(const QString& name, QList<ColumnId> Settings::*setting) {
    auto* list = new QListWidget;
    list->setAccessibleName(name);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_column->addWidget(list);
    connect(list, &QListWidget::itemChanged, this, [this, name, setting](const QListWidgetItem* item) {
        const ColumnId id{item->data(Qt::UserRole).toInt()};
        const bool chosen = item->checkState() == Qt::Checked;
        change(name, [&](Settings& edited) {
            (edited.*setting).removeAll(id);
            if (chosen)
                (edited.*setting).append(id);
            std::sort((edited.*setting).begin(), (edited.*setting).end());
        });
    });
    onRefresh([this, list, setting] { showColumns(list, roster().columns, settings().*setting); });
    return list;
}

QComboBox* SetupSection::makeChoice(const QString& name, const QStringList& options) {
    auto* combo = new QComboBox;
    combo->addItems(options);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(8);
    prepare(combo, name);
    return combo;
}

QSlider* SetupSection::makeSlider(const QString& name, int steps) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setRange(0, steps);
    slider->setPageStep(steps / 4);
    prepare(slider, name);
    return slider;
}

void SetupSection::prepare(QWidget* control, const QString& name) {
    control->setAccessibleName(name);
    letWheelPass(control);
}

} // namespace evensides
