#include "ui/pages/teams/trust_badge.h"

#include "core/support/text.h"
#include "ui/widgets/labels.h"

#include <QLocale>
#include <QPainter>

#include <cmath>

namespace evensides {
namespace {

TrustNote noteOnVerdict(const Verdict& verdict, Method method) {
    if (verdict.status == Status::Optimal) {
        return {Text::tr("Proved best"),
                Text::tr("No teams score better under the rules, locks and settings that these were formed with."),
                Tone::Good};
    }
    if (method == Method::Snake)
        return {Text::tr("Snake draft"), Text::tr("A plain draft by strength, which ignores rules and requests.")};
    const QString scores =
        Text::tr("These teams score %1, and no teams can score below %2. Lower is better; the best "
                 "possible score lies somewhere in between.")
            .arg(QLocale().toString(verdict.objective, 'g', 4), QLocale().toString(verdict.bound, 'g', 4));
    // A bound far below says more about the bound than about the teams.
    constexpr double widestTellingGap = 0.25;
    const double gap = verdict.bound > 0 ? (verdict.objective - verdict.bound) / verdict.bound : 1;
    if (gap > widestTellingGap)
        return {Text::tr("Best found"), scores};
    const int percent = std::max(static_cast<int>(std::ceil(100 * gap)), 1);
    return {Text::tr("Within %1% of the best").arg(QLocale().toString(percent)), scores, Tone::Good};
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
                Text::tr("Players, rules or settings have changed since these teams were formed."), Tone::Warning};
    }
    if (isChangedByHand(project))
        return {Text::tr("Changed by hand"), Text::tr("The figures are those of the teams as they are now.")};
    if (project.roster.skills.isEmpty() && project.roster.links.isEmpty())
        return {
            Text::tr("No ratings"),
            Text::tr("All players count as equally strong. Add a skill on the Players page to even out the teams.")};
    return noteOnVerdict(*project.verdict, project.settings.method);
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
