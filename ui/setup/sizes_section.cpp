#include "ui/setup/sizes_section.h"

#include "core/jobs/job_kinds.h"
#include "core/jobs/size_splits.h"
#include "core/jobs/team_plan.h"
#include "core/support/error.h"
#include "core/support/overloaded.h"
#include "ui/setup/team_plan_dialog.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tone_label.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QSpinBox>
#include <QToolButton>

namespace evensides {
namespace {

/// In the order of `TeamSizing`.
enum SizingMode { ByCount, ByLargest, ByList };

/// In the digits of any script. The field admits five in a row at most.
QList<int> parseSizes(const QString& text) {
    QList<int> sizes;
    bool inNumber = false;
    for (const QChar letter : text) {
        if (letter.isDigit() && !inNumber)
            sizes.append(0);
        inNumber = letter.isDigit();
        if (inNumber)
            sizes.back() = 10 * sizes.back() + letter.digitValue();
    }
    return sizes;
}

QString sizesText(const QList<int>& sizes) {
    QStringList numbers;
    for (const int size : sizes)
        numbers.append(QString::number(size));
    return numbers.join(u", ");
}

QString describeSplit(const SizeSplit& split) {
    const auto [smallest, largest] = std::ranges::minmax(split.sizes);
    const auto teams = static_cast<int>(split.sizes.size());
    const QLocale locale;
    QString text = smallest == largest
                       ? SizesSection::tr("%n team(s) of %1.", nullptr, teams).arg(locale.toString(largest))
                       : SizesSection::tr("%n team(s) of %1 to %2.", nullptr, teams)
                             .arg(locale.toString(smallest), locale.toString(largest));
    if (split.benched > 0)
        text += u' ' + SizesSection::tr("The bench has %n player(s).", nullptr, split.benched);
    return split.division.isEmpty() ? text : SizesSection::tr("%1: %2").arg(split.division, text);
}

} // namespace

SizesSection::SizesSection(Document& document, QWidget* parent)
    : SetupSection(document, parent), m_names(new QToolButton),
      m_mode(
          makeChoice(tr("How teams are sized"), {tr("Number of teams"), tr("Largest team size"), tr("Exact sizes")})),
      m_number(new QSpinBox), m_sizes(new QLineEdit), m_sentence(new ToneLabel),
      m_basis(makeChoice(tr("When sizes differ"), {tr("Level the averages"), tr("Level the totals")})) {
    m_number->setRange(1, 99'999);
    m_number->setObjectName(QStringLiteral("teamNumber"));
    prepare(m_number, tr("Number of teams"));
    m_sizes->setAccessibleName(tr("Exact sizes"));
    m_sizes->setPlaceholderText(sizesText({5, 5, 4}));
    m_sizes->setValidator(new QRegularExpressionValidator(
        QRegularExpression(QStringLiteral(R"([,،; +]*+(\p{Nd}{1,5}+([,،; +]++|$))*+)")), m_sizes));
    m_basis->setToolTip(plainTooltip(tr("Averages suit teams with substitutes. Totals give a smaller team the stronger "
                                        "players, which suits games where everyone plays at once.")));

    m_names->setText(tr("Names…"));
    m_names->setToolTip(tr("Name the teams before they are formed"));
    m_names->setAutoRaise(true);
    m_names->setFixedHeight(fontMetrics().height() + 6);

    addHeading(tr("Teams"))->addWidget(m_names);
    auto* row = new QHBoxLayout;
    column()->addLayout(row);
    row->addWidget(m_mode, 1);
    row->addWidget(m_number);
    column()->addWidget(m_sizes);
    QCheckBox* bench = addSwitch(tr("The rest sit out"),
                                 tr("Players beyond these sizes go on a bench, and take turns from round to round. "
                                    "With divisions, each has these sizes."),
                                 &Settings::bench);
    bench->setObjectName(QStringLiteral("bench"));
    onRefresh([this, bench] { bench->setVisible(std::holds_alternative<ExactSizes>(settings().sizing)); });
    column()->addWidget(m_sentence);
    column()->addWidget(m_basis);

    connect(m_names, &QToolButton::clicked, this, [this, &document] { TeamPlanDialog::openFor(document, window()); });
    connect(m_mode, &QComboBox::currentIndexChanged, this, &SizesSection::switchMode);
    connect(m_number, &QSpinBox::valueChanged, this, [this](int number) {
        setSizing(m_mode->currentIndex() == ByCount ? TeamSizing(TeamCount{number}) : LargestSize{number});
    });
    connect(m_sizes, &QLineEdit::textEdited, this,
            [this](const QString& text) { setSizing(ExactSizes{parseSizes(text)}); });
    connect(m_basis, &QComboBox::currentIndexChanged, this, [this](int index) {
        change(m_basis->accessibleName(), [&](Settings& edited) { edited.basis = static_cast<Basis>(index); });
    });
    onRefresh([this] { refresh(); });
}

void SizesSection::focusNumber() {
    (m_number->isHidden() ? static_cast<QWidget*>(m_sizes) : m_number)->setFocus(Qt::TabFocusReason);
}

void SizesSection::offerNames(bool offered) {
    m_names->setVisible(offered);
}

void SizesSection::refresh() {
    const TeamSizing& sizing = settings().sizing;
    const auto mode = static_cast<int>(sizing.index());
    m_mode->setItemText(ByCount, findJob(settings(), Job::Divide) ? tr("Teams per division") : tr("Number of teams"));
    m_mode->setCurrentIndex(mode);
    m_number->setAccessibleName(m_mode->currentText());
    m_number->setVisible(mode != ByList);
    m_sizes->setVisible(mode == ByList);
    // Text that already means the same is left alone, since it may be half typed.
    const auto showNumber = [this](int number) {
        if (m_number->value() != number)
            m_number->setValue(number);
    };
    std::visit(Overloaded{[&](TeamCount teams) { showNumber(teams.count); },
                          [&](LargestSize largest) { showNumber(largest.size); },
                          [&](const ExactSizes& exact) {
                              if (parseSizes(m_sizes->text()) != exact.sizes)
                                  m_sizes->setText(sizesText(exact.sizes));
                          }},
               sizing);
    m_basis->setCurrentIndex(static_cast<int>(settings().basis));
    refreshSentence();
}

void SizesSection::refreshSentence() {
    const int players = roster().activeCount();
    bool uneven = false;
    try {
        constexpr qsizetype mostLines = 8;
        const QList<SizeSplit> splits = plannedSplits(project());
        QStringList parts{tr("%n player(s) today.", nullptr, players)};
        for (const SizeSplit& split : splits) {
            uneven |= std::ranges::min(split.sizes) != std::ranges::max(split.sizes);
            if (parts.size() <= mostLines)
                parts.append(describeSplit(split));
        }
        if (splits.size() > mostLines)
            parts.append(tr("%n more division(s).", nullptr, static_cast<int>(splits.size() - mostLines)));
        m_sentence->say(Tone::Muted, parts.join(splits.size() > 1 ? u'\n' : u' '));
    } catch (const InputError& error) {
        if (roster().players.isEmpty())
            m_sentence->say(Tone::Muted, tr("No players yet."));
        else
            m_sentence->say(Tone::Bad, error.message());
    }
    m_basis->setVisible(uneven);
}

void SizesSection::switchMode(int mode) {
    QList<int> sizes;
    qsizetype mostTeams = 0;
    try {
        const ColumnJob* divide = findJob(settings(), Job::Divide);
        for (const SizeSplit& split : plannedSplits(project())) {
            // A division that has a number of its own does not follow this setting.
            const auto isIts = [&](const JobValue& own) { return isSameDivision(own.value, split.division); };
            if (divide && std::ranges::any_of(divide->values, isIts))
                continue;
            // With a bench, every division has all the sizes.
            if (sizes.isEmpty() || !settings().bench)
                sizes += split.sizes;
            mostTeams = std::max(mostTeams, split.sizes.size());
        }
    } catch (const InputError&) {
        // There is no split to carry over, so an example stands in.
    }
    if (sizes.isEmpty()) {
        sizes = {5, 5};
        mostTeams = sizes.size();
    }
    if (mode == ByCount)
        setSizing(TeamCount{static_cast<int>(mostTeams)});
    else if (mode == ByLargest)
        setSizing(LargestSize{std::ranges::max(sizes)});
    else
        setSizing(ExactSizes{sizes});
}

void SizesSection::setSizing(const TeamSizing& sizing) {
    change(
        tr("Teams"), [&](Settings& edited) { edited.sizing = sizing; }, true);
}

} // namespace evensides
