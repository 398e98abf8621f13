#include "ui/charts/chart_view.h"

#include "core/support/error.h"
#include "ui/charts/chart_image.h"
#include "ui/charts/glyph_watch.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/prompts.h"

#include <QAction>
#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QToolTip>
#include <QtMath>

namespace evensides {
namespace {

constexpr int cardPadding = 14;

} // namespace

ChartView::ChartView(QWidget* parent)
    : QWidget(parent), m_save(new QAction(tr("Save picture…"), this)), m_copy(new QAction(tr("Copy picture"), this)) {
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addActions({m_save, m_copy});
    m_copy->setShortcut(QKeySequence::Copy);
    m_copy->setShortcutContext(Qt::WidgetShortcut);
    connect(m_save, &QAction::triggered, this, &ChartView::save);
    connect(m_copy, &QAction::triggered, this, &ChartView::copy);
    setChart({});
}

void ChartView::setChart(const ChartPtr& chart) {
    m_chart = chart;
    m_measured = {};
    m_save->setEnabled(chart != nullptr);
    m_copy->setEnabled(chart != nullptr);
    setAccessibleName(chart ? chart->caption().title : tr("Chart"));
    setAccessibleDescription(chart ? chart->description() : QString());
    updateGeometry();
    update();
}

QSize ChartView::sizeHint() const {
    return {420, 300};
}

QSize ChartView::minimumSizeHint() const {
    return {220, 160};
}

int ChartView::heightForWidth(int width) const {
    if (!m_chart)
        return minimumSizeHint().height();
    if (m_measured.width() != width) {
        const int inner = std::max(width, minimumSizeHint().width()) - 2 * cardPadding;
        m_measured = {width, qCeil(m_chart->heightFor(inner, Look::of(*this))) + 2 * cardPadding};
    }
    return m_measured.height();
}

bool ChartView::event(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        m_measured = {};
    if (event->type() != QEvent::ToolTip || !m_chart)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString text = m_chart->tooltipAt(help->pos(), chartArea(), Look::of(*this));
    QToolTip::showText(help->globalPos(), plainTooltip(text), this, QRect(help->pos() - QPoint(6, 6), QSize(13, 13)));
    return true;
}

void ChartView::paintEvent(QPaintEvent* event) {
    const Look look = Look::of(*this);
    QPainter painter(this);
    painter.setClipRect(event->rect());
    painter.setRenderHint(QPainter::Antialiasing);
    const bool showsFocus = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    painter.setPen(showsFocus ? palette().color(QPalette::Highlight) : borderColour(palette()));
    painter.setBrush(look.background());
    painter.drawRoundedRect(QRectF(rect()).marginsRemoved(QMarginsF() + 0.5), 6, 6);
    if (m_chart)
        m_chart->paint(painter, chartArea(), look);
}

QRectF ChartView::chartArea() const {
    return rect().marginsRemoved(QMargins() + cardPadding);
}

QSize ChartView::exportSize() const {
    return size().expandedTo({640, 400});
}

void ChartView::copy() {
    const GlyphWatch glyphs;
    QGuiApplication::clipboard()->setImage(chartImage(*m_chart, exportSize()));
    warnOfMissingGlyphs(this, glyphs);
}

void ChartView::save() {
    // A run may replace the chart while the dialog is open.
    const ChartPtr chosen = m_chart;
    static const QRegularExpression notInFileNames(QStringLiteral("[\\\\/:*?\"<>|.]"));
    QFileDialog dialog(this, tr("Save picture"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const QStringList filters{fileFilter(tr("PNG picture"), "*.png"), fileFilter(tr("SVG drawing"), "*.svg")};
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(QStringLiteral("png"));
    connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(filter == filters.last() ? QStringLiteral("svg") : QStringLiteral("png"));
    });
    dialog.selectFile(QString(chosen->caption().title).replace(notInFileNames, QStringLiteral("-")));
    if (dialog.exec() != QDialog::Accepted)
        return;
    try {
        const GlyphWatch glyphs;
        saveChart(*chosen, exportSize(), dialog.selectedFiles().constFirst());
        warnOfMissingGlyphs(this, glyphs);
    } catch (const WriteError& error) {
        showFailure(this, tr("The picture was not saved."), error.message());
    }
}

} // namespace evensides
