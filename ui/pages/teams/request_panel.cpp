#include "ui/pages/teams/request_panel.h"

#include "ui/document/view_refresher.h"
#include "ui/pages/teams/lettering.h"
#include "ui/pages/teams/team_edits.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QLabel>
#include <QListView>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace evensides {
namespace {

class RefusalDelegate : public QStyledItemDelegate {
public:
    explicit RefusalDelegate(RequestModel& model) : QStyledItemDelegate(&model), m_model(model) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, option.fontMetrics.height() + effectHeight(option.font) * 3 / 2 + 20};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QPalette& palette = option.palette;
        const RequestModel::Refusal& refusal = m_model.refusal(index.row());
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, blend(palette.color(QPalette::Base), palette.color(QPalette::Link), 0.14));
        painter->setPen(borderColour(palette));
        painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());

        QRect line = option.rect.adjusted(10, 8, -10, 0);
        line.setHeight(option.fontMetrics.height());
        painter->setFont(option.font);
        writeElided(*painter, line, index.data().toString(), palette.color(QPalette::Text));
        line.translate(0, line.height() + 4);
        line.setHeight(effectHeight(option.font) / 2);
        if (refusal.grant)
            writeEffect(*painter, line.translated(0, line.height()), refusal.grant->effect, palette);
        painter->setFont(smallFont(option.font));
        writeElided(*painter, line, m_model.remedy(index.row()),
                    refusal.grant ? palette.color(QPalette::Link) : toneColour(Tone::Muted, palette));
        painter->restore();
    }

private:
    RequestModel& m_model;
};

} // namespace

RequestPanel::RequestPanel(Document& document, Advice& advice, QWidget* parent)
    : QWidget(parent), m_document(document), m_model(new RequestModel(document, advice, this)), m_bound(hintLabel({})),
      m_across(hintLabel({})), m_list(new QListView), m_allGranted(hintLabel(tr("Every request is granted."))),
      m_grant(new QPushButton(tr("Grant with this swap"))) {
    setMinimumWidth(fontMetrics().height() * 15);
    setMaximumWidth(fontMetrics().height() * 21);
    m_list->setAccessibleName(tr("Refused requests"));
    m_list->setModel(m_model);
    m_list->setItemDelegate(new RefusalDelegate(*m_model));
    m_list->setUniformItemSizes(true);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_allGranted->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(m_list->viewport()))->addWidget(m_allGranted);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_bound);
    m_bound->hide();
    layout->addWidget(m_across);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_grant);
    setFocusProxy(m_list);

    // Not `activated`, which some desktops send for a single click.
    QAction* byKey = m_list->addAction(m_grant->text(), this, &RequestPanel::grantCurrent);
    byKey->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    byKey->setShortcutContext(Qt::WidgetShortcut);
    connect(m_list, &QListView::doubleClicked, this, &RequestPanel::grantCurrent);
    connect(m_grant, &QPushButton::clicked, this, &RequestPanel::grantCurrent);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RequestPanel::showCurrent);
    connect(m_model, &RequestModel::dataChanged, this, &RequestPanel::updateButton);
    new ViewRefresher(this, document, Change::Assessment, [this] { refresh(); });
}

void RequestPanel::setBound(const QString& sentence) {
    m_bound->setText(sentence);
    m_bound->setVisible(!sentence.isEmpty());
}

void RequestPanel::refresh() {
    const int scrolled = m_list->verticalScrollBar()->value();
    m_model->refresh();
    m_list->doItemsLayout();
    m_list->verticalScrollBar()->setValue(scrolled);
    const auto across = static_cast<int>(m_document.assessment().requestsAcrossDivisions.size());
    m_across->setText(
        tr("No teams can grant a request across divisions. The list ends with %n such request(s).", nullptr, across));
    m_across->setVisible(across > 0);
    m_allGranted->setVisible(m_model->rowCount() == 0);
    updateButton();
}

const RequestModel::Refusal* RequestPanel::current() const {
    const QModelIndex index = m_list->selectionModel()->selectedIndexes().value(0);
    return index.isValid() ? &m_model->refusal(index.row()) : nullptr;
}

void RequestPanel::updateButton() {
    m_grant->setEnabled(current() && current()->grant);
}

void RequestPanel::showCurrent() {
    updateButton();
    if (const RequestModel::Refusal* refusal = current())
        m_document.setSelection({refusal->request.from, refusal->request.to});
}

void RequestPanel::grantCurrent() {
    if (!m_grant->isEnabled())
        return;
    // A copy, since the move rebuilds the list.
    const RequestModel::Refusal refusal = *current();
    m_list->setFocus();
    applyMove(m_document, refusal.grant.value().move);
    m_document.setSelection({refusal.request.from, refusal.request.to});
}

} // namespace evensides
