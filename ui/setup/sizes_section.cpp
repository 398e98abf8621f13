#include "ui/setup/sizes_section.h"

#include "core/support/error.h"
#include "core/support/overloaded.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tone_label.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QSpinBox>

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

/// Largest first, unless they were given one by one. Throws InputError as `teamSizes` does.
QList<int> resultingSizes(const TeamSizing& sizing, int players) {
    const QList<SizeRange> ranges = teamSizes(sizing, players);
    for (const SizeRange& range : ranges)
        players -= range.minimum;
    QList<int> sizes;
    for (const SizeRange& range : ranges)
        sizes.append(sizes.size() < players ? range.maximum : range.minimum);
    return sizes;
}

} // namespace

SizesSection::SizesSection(Document& document, QWidget* parent)
    : SetupSection(document, parent),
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

    addHeading(tr("Teams"));
    auto* row = new QHBoxLayout;
    column()->addLayout(row);
    row->addWidget(m_mode, 1);
    row->addWidget(m_number);
    column()->addWidget(m_sizes);
    column()->addWidget(m_sentence);
    column()->addWidget(m_basis);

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

void SizesSection::refresh() {
    const TeamSizing& sizing = settings().sizing;
    const auto mode = static_cast<int>(sizing.index());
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
        const QList<int> sizes = resultingSizes(settings().sizing, players);
        const auto [smallest, largest] = std::ranges::minmax(sizes);
        const auto teams = static_cast<int>(sizes.size());
        const QLocale locale;
        uneven = smallest != largest;
        const QString split =
            uneven
                ? tr("%n team(s) of %1 to %2.", nullptr, teams).arg(locale.toString(smallest), locale.toString(largest))
                : tr("%n team(s) of %1.", nullptr, teams).arg(locale.toString(largest));
        m_sentence->say(Tone::Muted, tr("%n player(s) today.", nullptr, players) + u' ' + split);
    } catch (const InputError& error) {
        if (roster().players.isEmpty())
            m_sentence->say(Tone::Muted, tr("No players yet."));
        else
            m_sentence->say(Tone::Bad, error.message());
    }
    m_basis->setVisible(uneven);
}

void SizesSection::switchMode(int mode) {
    QList<int> sizes{5, 5};
    try {
        sizes = resultingSizes(settings().sizing, roster().activeCount());
    } catch (const InputError&) {
        // There is no split to carry over, so the example stands.
    }
    if (mode == ByCount)
        setSizing(TeamCount{static_cast<int>(sizes.size())});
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
