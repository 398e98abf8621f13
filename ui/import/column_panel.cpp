#include "ui/import/column_panel.h"

#include "core/io/import/import_preview.h"
#include "core/roster/keywords.h"
#include "core/support/text.h"
#include "ui/import/preview_model.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

#include <algorithm>

namespace evensides {
namespace {

/// Shows 5 as "5", not "5.00".
class ScaleEnd : public QDoubleSpinBox {
public:
    explicit ScaleEnd(const QString& name) {
        setAccessibleName(name);
        setRange(-1e9, 1e9);
        setKeyboardTracking(false);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

protected:
    QString textFromValue(double value) const override {
        return locale().toString(value, 'g', 12).remove(locale().groupSeparator());
    }
};

QString roleHint(ColumnRole role) {
    switch (role) {
    case ColumnRole::Category:
        return Text::tr("Its values can be spread over the teams.");
    case ColumnRole::Requests:
        return Text::tr("Who each player wants to be with.");
    case ColumnRole::Avoid:
        return Text::tr("Who each player would rather not be with.");
    case ColumnRole::PlaysToday:
        return Text::tr("Those who are out stay in the roster, unticked.");
    case ColumnRole::Team:
        return Text::tr("The teams to start from.");
    case ColumnRole::Other:
        return Text::tr("Stays in the roster and its exports.");
    default:
        return Text::tr("Click a column to change how it is read.");
    }
}

QVBoxLayout* captionedBox(const QString& caption, QWidget* buddy) {
    auto* layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins(0, 6, 0, 0);
    QLabel* label = plainLabel(caption);
    label->setWordWrap(true);
    layout->addWidget(label);
    label->setBuddy(buddy);
    if (buddy->accessibleName().isEmpty())
        buddy->setAccessibleName(QString(caption).remove(u'&'));
    return layout;
}

QListWidget* panelList() {
    auto* list = new QListWidget;
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list->setMinimumHeight(2 * list->fontMetrics().height() + 16);
    return list;
}

QListWidgetItem* addPlainItem(QListWidget* list, const QString& text) {
    auto* item = new QListWidgetItem(text, list);
    item->setToolTip(plainTooltip(text));
    return item;
}

} // namespace

ColumnPanel::ColumnPanel(QWidget* parent)
    : QWidget(parent), m_title(headingLabel({})), m_role(new QComboBox), m_hint(hintLabel({})),
      m_scaleBox(buildScale()), m_wordsBox(buildWords()), m_ratersBox(buildRaters()) {
    setFixedWidth(17 * fontMetrics().height() - 20);
    for (std::size_t role = 0; role < keywords(ColumnRole{}).size(); ++role)
        m_role->addItem(roleLabel(static_cast<ColumnRole>(role)));
    QVBoxLayout* roleBox = captionedBox(tr("&Read as"), m_role);
    roleBox->addWidget(m_role);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 0, 0);
    layout->addWidget(m_title);
    layout->addWidget(roleBox->parentWidget());
    layout->addWidget(m_hint);
    layout->addWidget(m_scaleBox);
    layout->addWidget(m_wordsBox, 300);
    layout->addWidget(m_ratersBox, 100);
    layout->addStretch(1);
    connect(m_role, &QComboBox::activated, this, &ColumnPanel::chooseRole);
}

/// The scale and direction belong to the skill, and so to all of its raters.
template <class Change>
void ColumnPanel::changeSkill(Change change) {
    for (const PlannedColumn& rater : std::as_const(m_plan.columns)) {
        if (rater.role == ColumnRole::Skill && rater.skillName == column().skillName)
            change(m_choices[rater.title]);
    }
    Q_EMIT columnsChosen(m_choices);
}

QWidget* ColumnPanel::buildScale() {
    m_minimum = new ScaleEnd(tr("Lowest rating"));
    m_maximum = new ScaleEnd(tr("Highest rating"));
    m_lowerIsBetter = new QCheckBox(tr("&Lower is better"));
    QVBoxLayout* box = captionedBox(tr("S&cale"), m_minimum);
    auto* ends = new QHBoxLayout;
    box->addLayout(ends);
    ends->addWidget(m_minimum, 1);
    ends->addWidget(plainLabel(QStringLiteral("–")));
    ends->addWidget(m_maximum, 1);
    box->addWidget(m_lowerIsBetter);
    connect(m_minimum, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { changeSkill([&](ColumnChoice& choice) { choice.minimum = value; }); });
    connect(m_maximum, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { changeSkill([&](ColumnChoice& choice) { choice.maximum = value; }); });
    connect(m_lowerIsBetter, &QCheckBox::clicked, this,
            [this](bool lower) { changeSkill([&](ColumnChoice& choice) { choice.lowerIsBetter = lower; }); });
    return box->parentWidget();
}

QWidget* ColumnPanel::buildWords() {
    m_words = panelList();
    m_words->setDragDropMode(QAbstractItemView::InternalMove);
    QVBoxLayout* box = captionedBox(tr("&Words, the weakest first"), m_words);
    box->addWidget(m_words, 1);
    auto* buttons = new QHBoxLayout;
    box->addLayout(buttons);
    for (const int step : {-1, 1}) {
        auto* button = new QPushButton(step < 0 ? tr("&Up") : tr("Dow&n"));
        button->setAutoDefault(false);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, step] { moveWord(step); });
    }
    connect(m_words->model(), &QAbstractItemModel::rowsMoved, this, &ColumnPanel::chooseWords);
    return box->parentWidget();
}

QWidget* ColumnPanel::buildRaters() {
    m_raters = panelList();
    m_raters->setToolTip(plainTooltip(tr("Tick the columns in which other people rated the same skill.")));
    QVBoxLayout* box = captionedBox(tr("&Average with"), m_raters);
    box->addWidget(m_raters, 1);
    connect(m_raters, &QListWidget::itemChanged, this, &ColumnPanel::chooseRaters);
    return box->parentWidget();
}

void ColumnPanel::showColumn(const ImportPlan& plan, qsizetype shown, const ImportOptions& options) {
    setVisible(shown < plan.columns.size());
    if (shown >= plan.columns.size())
        return;
    m_plan = plan;
    m_column = shown;
    m_choices = options.columns;
    const PlannedColumn& planned = column();
    const bool skill = planned.role == ColumnRole::Skill;
    m_title->setText(m_title->fontMetrics().elidedText(planned.title, Qt::ElideRight, width() - 8));
    m_title->setToolTip(plainTooltip(planned.title));
    m_role->setCurrentIndex(static_cast<int>(planned.role));
    m_hint->setText(planned.note.isEmpty() ? roleHint(planned.role) : planned.note);
    m_hint->setVisible(!skill);
    m_scaleBox->setVisible(skill && planned.levels.isEmpty());
    m_wordsBox->setVisible(skill && !planned.levels.isEmpty());

    const QSignalBlocker silentMinimum(m_minimum);
    const QSignalBlocker silentMaximum(m_maximum);
    m_minimum->setValue(planned.scale.minimum);
    m_maximum->setValue(planned.scale.maximum);
    m_lowerIsBetter->setChecked(planned.scale.lowerIsBetter);
    const int word = m_words->currentRow();
    m_words->clear();
    for (const QString& level : planned.levels)
        addPlainItem(m_words, level);
    m_words->setCurrentRow(std::clamp(word, 0, std::max(m_words->count() - 1, 0)));
    showRaters();
}

void ColumnPanel::showRaters() {
    const QSignalBlocker silent(m_raters);
    const int current = m_raters->currentRow();
    m_raters->clear();
    for (const PlannedColumn& other : std::as_const(m_plan.columns)) {
        if (other.role == ColumnRole::Skill && other.title != column().title &&
            other.levels.size() == column().levels.size())
            addPlainItem(m_raters, other.title)
                ->setCheckState(other.skillName == column().skillName ? Qt::Checked : Qt::Unchecked);
    }
    m_raters->setCurrentRow(current, QItemSelectionModel::NoUpdate);
    m_ratersBox->setVisible(column().role == ColumnRole::Skill && m_raters->count() > 0);
}

void ColumnPanel::chooseRole() {
    ColumnChoice choice = choiceOfRole(m_plan, m_column, static_cast<ColumnRole>(m_role->currentIndex()));
    choice.plays = m_choices.value(column().title).plays;
    m_choices.insert(column().title, choice);
    Q_EMIT columnsChosen(m_choices);
}

void ColumnPanel::moveWord(int step) {
    const int from = m_words->currentRow();
    if (from < 0 || from + step < 0 || from + step >= m_words->count())
        return;
    m_words->insertItem(from + step, m_words->takeItem(from));
    m_words->setCurrentRow(from + step);
    chooseWords();
}

/// One order serves every column that has the same words.
void ColumnPanel::chooseWords() {
    QStringList words;
    for (int row = 0; row < m_words->count(); ++row)
        words << m_words->item(row)->text();
    for (const PlannedColumn& other : std::as_const(m_plan.columns)) {
        if (other.levels == column().levels)
            m_choices[other.title].levels = words;
    }
    Q_EMIT columnsChosen(m_choices);
}

void ColumnPanel::chooseRaters() {
    QStringList raters{column().title};
    for (int row = 0; row < m_raters->count(); ++row) {
        if (m_raters->item(row)->checkState() == Qt::Checked)
            raters << m_raters->item(row)->text();
    }
    for (const PlannedColumn& other : std::as_const(m_plan.columns)) {
        if (other.role == ColumnRole::Skill && other.skillName == column().skillName)
            m_choices[other.title].skillName = other.title;
    }
    const QString name = averagedSkillName(m_plan, raters);
    for (const QString& rater : std::as_const(raters))
        m_choices[rater].skillName = name;
    Q_EMIT columnsChosen(m_choices);
}

} // namespace evensides
