#include "ui/pages/compare/run_strip.h"

#include "core/compare/measures.h"
#include "core/support/text.h"
#include "ui/charts/comparison_charts.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <algorithm>

namespace evensides {
namespace {

enum CardRole { FiguresRole = Qt::UserRole, NoteRole, ToneRole, InUseRole };

constexpr int cardGap = 8;
constexpr QMargins cardMargins(10, 6, 10, 6);
/// The title, two figures and a note.
constexpr int cardLines = 4;
/// The title and a note that may wrap.
constexpr int compactCardLines = 3;

class RunCard : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QPalette& palette = option.palette;
        const bool last = index.row() == index.model()->rowCount() - 1;
        const QRect card =
            QStyle::visualRect(option.direction, option.rect, option.rect.adjusted(0, 0, last ? 0 : -cardGap, 0));
        painter->save();
        painter->setLayoutDirection(option.direction);
        paintFrame(*painter, option, card);

        QRect line = card.marginsRemoved(cardMargins);
        line.setHeight(option.fontMetrics.height());
        // The end of a line has room first; the start is shortened to fit.
        const auto drawLine = [&](const QString& start, const QColor& colour, const QString& end,
                                  const QColor& endColour) {
            const QFontMetrics metrics = painter->fontMetrics();
            const int room = line.width() - (end.isEmpty() ? 0 : metrics.horizontalAdvance(end) + 6);
            painter->setPen(colour);
            painter->drawText(line, Qt::AlignLeading | Qt::AlignVCenter,
                              metrics.elidedText(start, Qt::ElideMiddle, room));
            painter->setPen(endColour);
            painter->drawText(line, Qt::AlignTrailing | Qt::AlignVCenter, end);
            line.translate(0, line.height());
        };
        const QColor ink = palette.color(QPalette::Text);
        QFont bold = option.font;
        bold.setWeight(QFont::DemiBold);
        painter->setFont(bold);
        const QString title = index.data().toString();
        const QString word = Text::tr("In use");
        const bool wordFits = painter->fontMetrics().horizontalAdvance(title + u' ' + word) < line.width() - 4;
        const QString mark = wordFits ? word : QStringLiteral("✓");
        drawLine(title, ink, index.data(InUseRole).toBool() ? mark : QString(), toneColour(Tone::Good, palette));
        painter->setFont(option.font);
        const QString note = index.data(NoteRole).toString();
        const QColor noteColour = toneColour(static_cast<Tone>(index.data(ToneRole).toInt()), palette);
        if (card.marginsRemoved(cardMargins).height() < cardLines * line.height()) {
            painter->setPen(noteColour);
            painter->drawText(line.adjusted(0, 0, 0, line.height()), Qt::AlignLeading | Qt::TextWordWrap, note);
        } else {
            const QStringList figures = index.data(FiguresRole).toStringList();
            for (qsizetype at = 0; at + 1 < figures.size(); at += 2)
                drawLine(figures[at], toneColour(Tone::Muted, palette), figures[at + 1], ink);
            drawLine(note, noteColour, {}, ink);
        }
        painter->restore();
    }

private:
    static void paintFrame(QPainter& painter, const QStyleOptionViewItem& option, const QRect& card) {
        const QColor base = option.palette.color(QPalette::Base);
        const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        const double width = !chosen ? 1 : option.state.testFlag(QStyle::State_HasFocus) ? 3 : 2;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(chosen ? accent : borderColour(option.palette), width));
        painter.setBrush(chosen ? blend(base, accent, 0.07) : base);
        painter.drawRoundedRect(QRectF(card).marginsRemoved(QMarginsF() + width / 2), 6, 6);
    }
};

Tone noteTone(const ComparisonRun& run) {
    if (run.finished && !(run.hasTeams() && run.result.assessment.isLegal()))
        return Tone::Bad;
    return run.onParetoFront && !run.sameAs ? Tone::Good : Tone::Muted;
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
    const int runs = static_cast<int>(comparison.runs.size());
    while (count() > runs)
        delete takeItem(count() - 1);
    while (count() < runs)
        addItem(QString());
    for (int index = 0; index < runs; ++index) {
        const ComparisonRun& run = comparison.runs[index];
        QString note = runNote(comparison, index);
        if (!run.finished && working)
            note = index == 0 || comparison.runs[index - 1].finished ? tr("Forming teams…") : tr("Waiting");
        QStringList figures;
        QStringList spoken{runTitle(comparison, index)};
        for (const Measure* measure : {&comparison.tradeOffX, &comparison.tradeOffY}) {
            figures << measure->title << formatMeasure(*measure, index);
            spoken << tr("%1: %2").arg(measure->title, figures.last());
        }
        spoken << note << (index == inUse ? Text::tr("In use") : QString());
        spoken.removeAll(QString());

        QListWidgetItem* card = item(index);
        card->setText(spoken.front());
        card->setData(FiguresRole, figures);
        card->setData(NoteRole, note);
        card->setData(ToneRole, static_cast<int>(noteTone(run)));
        card->setData(InUseRole, index == inUse);
        card->setData(Qt::AccessibleTextRole, spoken.join(u". "));
        card->setToolTip(plainTooltip(spoken.join(u'\n')));
    }
    if (currentRow() < 0)
        setCurrentRow(0);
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
    const int share = (width() + cardGap - 1) / std::max(1, count());
    const QSize card =
        QSize(0, (m_compact ? compactCardLines : cardLines) * fontMetrics().height()).grownBy(cardMargins);
    for (int index = 0; index < count(); ++index) {
        const int cardWidth = std::clamp(share, narrowest, 2 * narrowest);
        item(index)->setSizeHint({cardWidth - (index == count() - 1 ? cardGap : 0), card.height()});
    }
    const bool scrolls = share < narrowest;
    setHorizontalScrollBarPolicy(scrolls ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight(card.height() + (scrolls ? horizontalScrollBar()->sizeHint().height() : 0));
}

} // namespace evensides
