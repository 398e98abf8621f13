#include "ui/pages/teams/trust_badge.h"

#include "core/advice/verdict_text.h"
#include "core/embed/learnt_changes.h"
#include "core/support/text.h"
#include "ui/widgets/labels.h"

#include <QPainter>

namespace evensides {
namespace {

TrustNote noteOnVerdict(const Verdict& verdict, const Document& document) {
    const Project& project = document.project();
    const QString explanation =
        describeVerdict(verdict, project, document.profile(), document.assessment()).join(u'\n');
    if (verdict.status == Status::Optimal)
        return {Text::tr("Proved best"), explanation, Tone::Good};
    if (project.settings.method == Method::Snake)
        return {Text::tr("Snake draft"), explanation};
    constexpr int closePercent = 5;
    if (const auto percent = percentFromBest(verdict); percent && *percent <= closePercent)
        return {Text::tr("Close to the best"), explanation, Tone::Good};
    return {Text::tr("Best found"), explanation};
}

} // namespace

TrustNote trustNoteFor(const Document& document) {
    const Project& project = document.project();
    if (document.showsPreview())
        return {Text::tr("Best so far"), Text::tr("The search is still running.")};
    if (!project.verdict)
        return {Text::tr("Your own teams"), Text::tr("These teams came from a file or were made by hand.")};
    if (isStale(project)) {
        return {Text::tr("Out of date"),
                followsResults(project.roster, project.settings)
                    ? Text::tr("Results, players, rules or settings have changed since these teams were formed.")
                    : Text::tr("Players, rules or settings have changed since these teams were formed."),
                Tone::Warning};
    }
    if (isChangedByHand(project))
        return {Text::tr("Changed by hand"), Text::tr("The figures are those of the teams as they are now.")};
    if (!hasStrengths(project.roster, project.settings) && project.roster.links.isEmpty())
        return {
            Text::tr("No ratings"),
            Text::tr("All players count as equally strong. Add a skill on the Players page to even out the teams.")};
    return noteOnVerdict(*project.verdict, document);
}

TrustBadge::TrustBadge(QWidget* parent) : QLabel(parent) {
    setContentsMargins(10, 3, 10, 3);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void TrustBadge::setNote(const TrustNote& note) {
    m_tone = note.tone;
    setText(note.label);
    setToolTip(plainTooltip(note.explanation));
    setAccessibleDescription(note.explanation);
}

void TrustBadge::paintEvent(QPaintEvent* /*event*/) {
    const QColor colour = toneColour(m_tone, palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(blend(palette().color(QPalette::Window), colour, 0.12));
    painter.drawRoundedRect(rect(), height() / 2.0, height() / 2.0);
    painter.setPen(colour);
    painter.drawText(rect(), Qt::AlignCenter, text());
}

} // namespace evensides
