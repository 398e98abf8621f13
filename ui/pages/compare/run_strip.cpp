#include "ui/pages/compare/run_strip.h"

#include "core/support/text.h"
#include "ui/charts/comparison_charts.h"
#include "ui/pages/compare/run_card.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QScrollBar>

#include <algorithm>

namespace evensides {
namespace {

Tone noteTone(const ComparisonRun& run) {
    if (run.finished && !(run.hasTeams() && run.result.assessment.isLegal()))
        return Tone::Bad;
    return run.onParetoFront && !run.sameAs ? Tone::Good : Tone::Muted;
}

/// A card's width, in those of a plain one: a folded card has its reason beside its figures.
int slotsOf(const ComparisonCard& card) {
    return static_cast<int>(std::min<qsizetype>(card.runs.size(), 3));
}

} // namespace

RunStrip::RunStrip(QWidget* parent) : ChoiceList(parent) {
    setAccessibleName(tr("Runs"));
    setItemDelegate(new RunCard(this));
    setFlow(LeftToRight);
    setFrameShape(NoFrame);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);
}

void RunStrip::showRuns(const Comparison& comparison, std::optional<int> inUse, bool working) {
    const int chosenRun = currentRow() < 0 ? 0 : chosen().lead;
    m_cards = comparisonCards(comparison);
    m_figureLines = static_cast<int>(comparison.aims.size());
    while (count() > m_cards.size())
        delete takeItem(count() - 1);
    while (count() < m_cards.size())
        addItem(QString());
    int chosenRow = comparison.present ? 1 : 0;
    for (int row = 0; row < count(); ++row) {
        const ComparisonCard& card = m_cards.at(row);
        const int first = card.runs.first();
        QString note = card.note;
        if (!comparison.at(first).finished && working)
            note = first == 0 || comparison.at(first - 1).finished ? tr("Forming teams…") : tr("Waiting");
        QStringList figures;
        QStringList spoken{card.title};
        for (const Measure& aim : comparison.aims) {
            figures << aim.title << formatMeasure(aim, card.lead);
            spoken << tr("%1: %2").arg(aim.title, figures.last());
        }
        const bool used = inUse && card.runs.contains(*inUse);
        spoken << note << (used ? Text::tr("In use") : QString()) << card.reason;
        spoken.removeAll(QString());

        QListWidgetItem* shown = item(row);
        shown->setText(card.title);
        shown->setData(RunCard::FiguresRole, figures);
        shown->setData(RunCard::NoteRole, note);
        shown->setData(RunCard::ToneRole, static_cast<int>(noteTone(comparison.at(first))));
        shown->setData(RunCard::InUseRole, used);
        shown->setData(RunCard::ReasonRole, card.reason);
        shown->setData(Qt::AccessibleTextRole, spoken.join(u". "));
        shown->setToolTip(plainTooltip(spoken.join(u'\n')));
        chosenRow = card.runs.contains(chosenRun) ? row : chosenRow;
    }
    setCurrentRow(chosenRow);
    fitCards();
}

void RunStrip::setCompact(bool compact) {
    m_compact = compact;
    fitCards();
}

void RunStrip::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    fitCards();
}

void RunStrip::fitCards() {
    const int narrowest = (m_compact ? 7 : 9) * fontMetrics().height();
    int slotCount = 0;
    for (const ComparisonCard& card : std::as_const(m_cards))
        slotCount += slotsOf(card);
    const int share = (width() + RunCard::gap - 1) / std::max(1, slotCount);
    // A title, and then the figures and a note, or else a note that may wrap.
    const int lines = m_compact ? 3 : std::max(3, 2 + m_figureLines);
    const int cardHeight = QSize(0, lines * fontMetrics().height()).grownBy(RunCard::margins).height();
    for (int row = 0; row < count(); ++row) {
        const int cardWidth = slotsOf(m_cards.at(row)) * std::clamp(share, narrowest, 3 * narrowest / 2);
        item(row)->setSizeHint({cardWidth - (row == count() - 1 ? RunCard::gap : 0), cardHeight});
    }
    const bool scrolls = share < narrowest;
    setHorizontalScrollBarPolicy(scrolls ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight(cardHeight + (scrolls ? horizontalScrollBar()->sizeHint().height() : 0));
}

} // namespace evensides
