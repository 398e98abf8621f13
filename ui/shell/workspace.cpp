#include "ui/shell/workspace.h"

#include "core/season/history.h"
#include "ui/setup/setup_panel.h"
#include "ui/widgets/typing.h"

#include <QBoxLayout>
#include <QPainter>

namespace evensides {

Workspace::Workspace(Document& document, const WindowActions& actions, QWidget* parent)
    : QWidget(parent), m_document(document), m_pages(new PageTabs(document)), m_messages(new MessageBar) {
    auto* setup = new SetupPanel(document);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 1, 0, 0);
    row->setSpacing(1);
    row->addWidget(setup);
    row->addWidget(m_pages, 1);
    m_pages->addBanner(m_messages);
    setup->setVisible(actions.showSetup->isChecked());

    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (m_subject && changes != Change::Layout && !m_document.holds(*m_subject)) {
            m_subject.reset();
            clearMessage();
        }
    });
    connect(actions.showSetup, &QAction::toggled, setup, &QWidget::setVisible);
    connect(actions.goToSetup, &QAction::triggered, setup, [setup, show = actions.showSetup] {
        show->setChecked(true);
        setup->focusSizes();
    });
    connect(setup, &SetupPanel::embeddingViewRequested, actions.embeddingView, &QAction::trigger);
    connect(setup, &SetupPanel::lpExportRequested, actions.exportModel, &QAction::trigger);
    connect(m_pages, &PageTabs::reviewNamesRequested, actions.reviewNames, &QAction::trigger);
    connect(m_pages, &PageTabs::attendancePasteRequested, actions.pasteAttendance, &QAction::trigger);
    connect(m_pages, &PageTabs::resultsImportRequested, actions.importResults, &QAction::trigger);
    connect(m_pages, &PageTabs::turned, &actions,
            [&actions](Page page) { actions.pages[static_cast<int>(page)]->setChecked(true); });
    QAction* season = actions.pages[static_cast<int>(Page::Season)];
    season->setVisible(hasSeason(document.roster().season));
    connect(m_pages, &PageTabs::seasonOffered, season, &QAction::setVisible);
    connect(actions.planRounds, &QAction::triggered, m_pages, [this] {
        if (commitTyping())
            m_pages->planRounds();
    });
    for (int page = 0; page < pageCount; ++page) {
        connect(actions.pages[page], &QAction::triggered, this, [this, page] {
            m_pages->turnTo(static_cast<Page>(page));
            m_pages->focusPage();
        });
    }
}

void Workspace::post(const Message& message) {
    m_subject.reset();
    m_messages->post(message);
}

void Workspace::postUntilEdit(const Message& message) {
    post(message);
    m_subject = m_document.project();
}

/// The layout leaves a pixel free above and between the two halves.
void Workspace::paintEvent(QPaintEvent* /*event*/) {
    const QRect pages = m_pages->geometry();
    QPainter painter(this);
    painter.fillRect(0, 0, width(), 1, borderColour(palette()));
    painter.fillRect(isRightToLeft() ? pages.right() + 1 : pages.left() - 1, 0, 1, height(), borderColour(palette()));
}

} // namespace evensides
