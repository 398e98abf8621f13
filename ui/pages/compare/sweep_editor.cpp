#include "ui/pages/compare/sweep_editor.h"

#include "core/compare/sweep.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>

#include <algorithm>

namespace evensides {
namespace {

/// A comma separates values, unless it is the locale's decimal mark and stands alone inside a number.
QList<double> readValues(const QString& text, QLocale locale) {
    static const QRegularExpression gaps(QStringLiteral("[;،؛\\s]+|,(?=\\s|$)"));
    locale.setNumberOptions(QLocale::RejectGroupSeparator);
    QList<double> values;
    for (const QString& word : text.split(gaps, Qt::SkipEmptyParts)) {
        const bool decimalComma = locale.decimalPoint() == u"," && word.count(u',') == 1 && !word.contains(u'.');
        for (const QString& number : decimalComma ? QStringList{word} : word.split(u',', Qt::SkipEmptyParts)) {
            bool valid = false;
            double value = number.toDouble(&valid);
            if (!valid)
                value = locale.toDouble(number, &valid);
            if (!valid)
                throw InputError(Text::tr("“%1” is not a number.").arg(number));
            values.append(value);
        }
    }
    return values;
}

QString writeValues(const QList<double>& values, QLocale locale) {
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    QStringList words;
    for (const double value : values)
        words.append(locale.toString(value));
    return words.join(locale.decimalPoint() == u"." ? u", " : u"; ");
}

} // namespace

SweepEditor::SweepEditor(QWidget* parent)
    : QWidget(parent), m_setting(new QComboBox), m_values(new QLineEdit), m_methods(new QPushButton) {
    m_setting->setObjectName(QStringLiteral("setting"));
    m_setting->setAccessibleName(tr("Setting to vary"));
    m_setting->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_setting->setMinimumContentsLength(13);
    m_values->setObjectName(QStringLiteral("values"));
    m_values->setAccessibleName(tr("Values to try"));
    m_values->setToolTip(tr("Values to try"));
    m_methods->setObjectName(QStringLiteral("methods"));
    m_methods->setAccessibleName(tr("Methods to try"));
    m_methods->setMenu(new QMenu(this));
    for (const Method method : defaultSweep({}, Varied::Method).methods) {
        QAction* action = m_methods->menu()->addAction(methodTitle(method));
        action->setData(static_cast<int>(method));
        action->setCheckable(true);
        action->setChecked(true);
        connect(action, &QAction::toggled, this, &SweepEditor::nameMethods);
    }
    nameMethods();

    QLabel* label = plainLabel(tr("Vary"));
    label->setBuddy(m_setting);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (QWidget* widget : QWidgetList{label, m_setting, m_values, m_methods})
        layout->addWidget(widget);
    m_methods->setSizePolicy(m_values->sizePolicy());
    m_values->setMinimumWidth(5 * fontMetrics().height());
    setMaximumWidth(label->sizeHint().width() + 22 * fontMetrics().height());
    connect(m_setting, &QComboBox::currentIndexChanged, this, &SweepEditor::showDefaults);
    connect(m_values, &QLineEdit::returnPressed, this, &SweepEditor::submitted);
    offerFor({});
}

void SweepEditor::offerFor(const Project& project) {
    QList<Sweep> offered;
    QStringList titles;
    const auto offer = [&](Varied varied, const QString& title) {
        offered.append(defaultSweep(project, varied));
        titles.append(title);
    };
    // Alpha and grades weigh ratings alone.
    const bool rated = !project.roster.skills.isEmpty() || project.roster.links.isEmpty();
    if (rated)
        offer(Varied::Alpha, tr("Balance (alpha)"));
    offer(Varied::Chemistry, tr("Friends"));
    if (rated)
        offer(Varied::Graded, tr("Graded teams"));
    offer(Varied::Method, tr("Method"));
    // The weight of a lone skill changes nothing.
    for (const Skill& skill : project.roster.skills.size() > 1 ? project.roster.skills : QList<Skill>()) {
        offered.append(defaultSweep(project, Varied::SkillWeight, skill.id));
        titles.append(sweepTitle(offered.last(), project.roster));
    }
    const Sweep chosen = m_offered.value(m_setting->currentIndex());
    const auto kept = std::ranges::find_if(
        offered, [&](const Sweep& sweep) { return sweep.varied == chosen.varied && sweep.skill == chosen.skill; });
    const bool keepsValues = !m_offered.isEmpty() && kept != offered.end();
    const QSignalBlocker quiet(m_setting);
    m_setting->clear();
    m_setting->addItems(titles);
    m_setting->setCurrentIndex(keepsValues ? static_cast<int>(kept - offered.begin()) : 0);
    m_offered = offered;
    if (!keepsValues)
        showDefaults();
}

Sweep SweepEditor::sweep() const {
    Sweep sweep = m_offered[m_setting->currentIndex()];
    if (sweep.varied != Varied::Method) {
        sweep.values = readValues(m_values->text(), QLocale());
        return sweep;
    }
    sweep.methods.clear();
    for (const QAction* action : m_methods->menu()->actions()) {
        if (action->isChecked())
            sweep.methods.append(static_cast<Method>(action->data().toInt()));
    }
    return sweep;
}

void SweepEditor::showDefaults() {
    const Sweep& chosen = m_offered.at(m_setting->currentIndex());
    m_values->setText(writeValues(chosen.values, QLocale()));
    m_values->setVisible(chosen.varied != Varied::Method);
    m_methods->setVisible(chosen.varied == Varied::Method);
}

void SweepEditor::nameMethods() {
    const QList<QAction*> actions = m_methods->menu()->actions();
    m_methods->setText(
        tr("%n method(s)", nullptr, static_cast<int>(std::ranges::count_if(actions, &QAction::isChecked))));
}

} // namespace evensides
