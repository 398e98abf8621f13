#include "ui/document/keep_teams.h"

#include "core/season/round_edits.h"
#include "ui/style/style.h"

#include <QLocale>

namespace evensides {

QString keepShownTeams(Document& document) {
    const QDate today = QDate::currentDate();
    const Keeping keeping = keepingOf(document.project(), today);
    document.edit(KeepTeamsAction::tr("Keep these teams"), [&](Project& project) { keepTeams(project, today); });
    return KeepTeamsAction::tr("Kept as round %1.").arg(QLocale().toString(keeping.round + 1));
}

KeepTeamsAction::KeepTeamsAction(Document& document, QObject* parent) : QAction(parent), m_document(document) {
    setObjectName(QStringLiteral("keepRound"));
    setIcon(themedIcon(QStringLiteral("season-keep")));
    setToolTip(tr("Add them to the season as today’s round, so that new teams avoid these pairs"));
    setStatusTip(toolTip());
    connect(this, &QAction::triggered, this, [this] { keepShownTeams(m_document); });
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Assessment))
            refresh();
    });
    refresh();
}

void KeepTeamsAction::refresh() {
    const Project& project = m_document.project();
    const Keeping keeping = keepingOf(project, QDate::currentDate());
    const QString number = QLocale().toString(keeping.round + 1);
    const std::array texts{tr("Keep these &teams"), tr("Update kep&t round %1").arg(number),
                           tr("Kep&t as round %1").arg(number)};
    setText(texts[static_cast<std::size_t>(keeping.effect)]);
    setEnabled(!project.lineup.isEmpty() && !m_document.showsPreview() && keeping.effect != Keeping::Effect::Nothing);
}

} // namespace evensides
