#include "ui/network/embedding_dialog.h"

#include "core/embed/embedding_data.h"
#include "ui/document/view_refresher.h"
#include "ui/network/embedding_panel.h"
#include "ui/widgets/blank_page.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/small_screens.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedLayout>

namespace evensides {
namespace {

QString usesOf(const EmbeddingView& view, const Settings& settings) {
    QStringList sentences{
        settings.method == Method::Paper
            ? EmbeddingDialog::tr("Teams are balanced on network strength alone.")
            : EmbeddingDialog::tr("Network strength decides only between teams that are otherwise equal.")};
    if (settings.method != Method::Paper && settings.chemistry > 0 && view.circles > 0)
        sentences.append(EmbeddingDialog::tr("So do %n pair(s) of friends of friends.", nullptr, view.circles));
    if (view.estimatesBlanks)
        sentences.append(EmbeddingDialog::tr("The network helps to estimate blank ratings."));
    return sentences.join(u' ');
}

} // namespace

EmbeddingDialog::EmbeddingDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_pages(new QStackedLayout), m_panel(new EmbeddingPanel(document)),
      m_uses(hintLabel({})) {
    setWindowTitle(tr("Embedding"));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_pages, 1);
    m_pages->addWidget(createEmptyState());
    m_pages->addWidget(m_panel);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_uses, 1);
    bottom->addWidget(buttons);
    layout->addLayout(bottom);
    resizeWithinScreen(*this, {1000, 640});

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    connect(&document, &Document::changed, this,
            [this](Changes changes) { m_profileChanged |= changes.testFlag(Change::Profile); });
    new ViewRefresher(this, document, Change::Profile | Change::Teams, [this] { refresh(); });
}

void EmbeddingDialog::done(int result) {
    m_task.requestStop();
    QDialog::done(result);
}

QWidget* EmbeddingDialog::createEmptyState() {
    m_progress = new QProgressBar;
    m_progress->setRange(0, 0);
    m_progress->setAccessibleName(tr("Training"));
    m_train = new QPushButton;
    m_train->setObjectName("train");
    connect(m_train, &QPushButton::clicked, this, &EmbeddingDialog::trainOrStop);

    auto* nextStep = new QWidget;
    auto* column = new QVBoxLayout(nextStep);
    column->setContentsMargins({});
    column->addWidget(m_progress);
    column->addWidget(m_train, 0, Qt::AlignHCenter);
    m_blank = new BlankPage(QStringLiteral("example-network"), nextStep);
    return m_blank;
}

void EmbeddingDialog::refresh() {
    if (!std::exchange(m_profileChanged, false)) {
        if (m_pages->currentWidget() == m_panel)
            m_panel->showPlayers();
        return;
    }
    const Project& project = m_document.project();
    const auto view = viewEmbedding(project.roster, project.settings, m_document.profile(), m_document.embedding());
    m_uses->setText(view ? usesOf(*view, project.settings) : QString());
    if (view)
        m_panel->setView(*view);
    else
        showEmptyState();
    m_pages->setCurrentIndex(view ? 1 : 0);
}

void EmbeddingDialog::showEmptyState() {
    const QString obstacle = whyEmpty();
    m_progress->setVisible(m_training);
    m_train->setVisible(m_training || obstacle.isEmpty());
    m_train->setText(m_training ? tr("&Stop") : tr("&Train now"));
    if (m_training) {
        m_blank->setText(tr("Training the network…"),
                         tr("It learns from this roster alone. Nothing leaves the computer."));
    } else if (!obstacle.isEmpty()) {
        m_blank->setText(tr("No network is in use"), obstacle);
    } else {
        m_blank->setText(tr("The network has not learnt this roster yet"),
                         m_failure.isEmpty()
                             ? tr("Forming teams trains it. Or train it now, to see where it places each player.")
                             : m_failure);
    }
}

QString EmbeddingDialog::whyEmpty() const {
    const Project& project = m_document.project();
    if (usesGraphNetwork(project.roster, project.settings))
        return {};
    if (project.settings.embedding == EmbeddingKind::None)
        return tr("It is switched off. Choose GCN or GAT under Advanced.");
    if (project.roster.skills.isEmpty() || project.roster.activeCount() == 0)
        return tr("It needs players with ratings.");
    return tr("It learns from requests, and today's players have none. Add some on the Relationships page.");
}

void EmbeddingDialog::trainOrStop() {
    if (m_training) {
        m_task.requestStop();
        return;
    }
    m_training = true;
    m_task.run(
        [project = m_document.project()](const std::stop_token& stop) {
            return trainEmbedding(project.roster, project.settings, StopSignal(stop));
        },
        [this](const EmbeddingResult& result) { finishTraining(result); },
        [this](const QString& cause) { finishTraining({.failure = cause}); });
    showEmptyState();
}

void EmbeddingDialog::finishTraining(const EmbeddingResult& result) {
    m_training = false;
    m_failure = result.failure;
    showEmptyState();
    // An edit may have overtaken the job.
    if (result.embedding && isCurrent(*result.embedding, m_document.roster(), m_document.project().settings))
        m_document.setEmbedding(result.embedding);
}

} // namespace evensides
