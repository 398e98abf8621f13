#include "ui/teams/teams_page.h"

#include "ui/document/view_refresher.h"
#include "ui/notice/blank_page.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace evensides {

TeamsPage::TeamsPage(Document& document, QWidget* parent) : QWidget(parent) {
    auto* form = new QPushButton(tr("Form teams"));
    auto* page = new BlankPage(QStringLiteral("team-cards"), form);
    (new QVBoxLayout(this))->addWidget(page);
    connect(form, &QPushButton::clicked, this, [this] { Q_EMIT formRequested(Goal::Fresh); });
    new ViewRefresher(this, document, Change::Assessment, [page, &document] {
        page->setText(document.shownLineup().isEmpty() ? tr("No teams yet") : summarize(document.assessment()), {});
    });
}

} // namespace evensides
