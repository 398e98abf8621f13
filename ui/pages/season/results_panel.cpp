#include "ui/pages/season/results_panel.h"

#include "core/io/results/results_file.h"
#include "ui/document/view_refresher.h"
#include "ui/pages/season/results_model.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QTableView>

namespace evensides {

ResultsPanel::ResultsPanel(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_model(new ResultsModel(this)),
      m_follow(new QCheckBox(tr("Ratings follow results"))), m_remove(new QPushButton(tr("Remove imported games"))),
      m_explanation(hintLabel({})), m_table(new QTableView) {
    auto* import = new QPushButton(tr("Import results…"));
    import->setToolTip(tr("Add the games of a spreadsheet with the columns Date, Team A, Team B, Score A and Score B"));
    m_follow->setToolTip(tr("Form teams by the ratings with results, and not by those that you typed"));
    setUpTable();

    auto* tools = new QHBoxLayout;
    tools->addWidget(m_follow);
    tools->addStretch();
    tools->addWidget(m_remove);
    tools->addWidget(import);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(tools);
    column->addWidget(m_explanation);
    column->addWidget(m_table, 1);

    connect(import, &QPushButton::clicked, this, &ResultsPanel::importRequested);
    connect(m_follow, &QCheckBox::clicked, this, [this](bool follows) {
        m_document.edit(m_follow->text(), [&](Project& project) { project.settings.followResults = follows; });
    });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_document.edit(m_remove->text(), [](Project& project) { removeImportedGames(project.roster); });
    });
    new ViewRefresher(this, document, Change::Season | Change::Profile, [this] { refresh(); });
}

void ResultsPanel::setUpTable() {
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(m_model);
    sorted->setSortRole(ResultsModel::sortRole);
    sorted->setSortLocaleAware(true);
    m_table->setModel(sorted);
    // Beside a label that wraps, the height that it would like counts as the least that the page needs.
    m_table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_table->setObjectName(QStringLiteral("learntRatings"));
    m_table->setAccessibleName(tr("Ratings with results"));
    m_table->setSelectionBehavior(QTableView::SelectRows);
    m_table->setSelectionMode(QTableView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);

    QHeaderView& header = *m_table->horizontalHeader();
    header.setHighlightSections(false);
    header.setSortIndicator(ResultsModel::Learnt, Qt::DescendingOrder);
    m_table->setSortingEnabled(true);
    header.resizeSection(ResultsModel::Name, 12 * fontMetrics().height());
    for (int section = ResultsModel::Games; section < ResultsModel::SectionCount; ++section)
        header.resizeSection(section, std::max(header.sectionSizeHint(section), 5 * fontMetrics().height()));
}

void ResultsPanel::refresh() {
    const auto learning = m_document.learning();
    m_model->show(m_document.roster(), learning ? *learning : Learning());
    m_follow->setChecked(m_document.project().settings.followResults);
    m_remove->setVisible(!m_document.roster().season.games.isEmpty());
    m_explanation->setText(explanation());
}

QString ResultsPanel::explanation() const {
    const Project& project = m_document.project();
    const auto learning = m_document.learning();
    if (!hasResults(project.roster.season))
        return tr(
            "Type the scores of a kept round, or import a log of games. The ratings that you typed stay as they are.");
    if (!learning || learning->inputs != learningFingerprint(project.roster, project.settings))
        return tr("Working through the results…");
    QStringList sentences{tr("%Ln result(s).", nullptr, learning->results), describeRecord(learning->record)};
    if (!project.settings.followResults)
        sentences << tr("Teams are formed by the typed ratings alone.");
    return sentences.join(u' ');
}

} // namespace evensides
