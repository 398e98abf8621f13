#include "ui/help/guide_window.h"

#include "core/support/text.h"
#include "ui/help/manual_view.h"
#include "ui/widgets/small_screens.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QShortcut>
#include <QTreeWidget>

namespace evensides {
namespace {

constexpr int addressRole = Qt::UserRole;

/// A row for each page, and below it a row for each of its sections.
QTreeWidget* contentsTree() {
    auto* tree = new QTreeWidget;
    tree->setHeaderLabel(Text::tr("Contents"));
    tree->setAccessibleName(Text::tr("Contents"));
    tree->setFixedWidth(13 * tree->fontMetrics().height());
    for (const QString& page : manualPages()) {
        QTreeWidgetItem* pageRow = nullptr;
        for (const ManualHeading& heading : manualHeadings(page)) {
            auto* row = pageRow ? new QTreeWidgetItem(pageRow) : new QTreeWidgetItem(tree);
            row->setText(0, heading.text);
            row->setData(0, addressRole, pageRow ? heading.address : QUrl(page));
            if (!pageRow)
                pageRow = row;
        }
    }
    return tree;
}

void markInContents(QTreeWidget& tree, const QUrl& address) {
    for (QTreeWidgetItemIterator row(&tree); *row; ++row) {
        const QUrl rowAddress = (*row)->data(0, addressRole).toUrl();
        if (rowAddress == address || rowAddress == QUrl(address.path())) {
            const QSignalBlocker blocker(tree);
            tree.setCurrentItem(*row);
            (*row)->setExpanded(true);
        }
    }
}

QDialog* makeGuideWindow(QWidget* parent) {
    auto* window = new QDialog(parent, Qt::Window);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(Text::tr("Coach's guide"));
    // The manual is in English whatever the language of the program.
    window->setLayoutDirection(Qt::LeftToRight);
    resizeWithinScreen(*window, {1100, 820});
    QObject::connect(new QShortcut(QKeySequence::Close, window), &QShortcut::activated, window, &QDialog::close);

    auto* contents = contentsTree();
    auto* view = new ManualView;
    view->setAccessibleName(window->windowTitle());
    auto* layout = new QHBoxLayout(window);
    layout->addWidget(contents);
    layout->addWidget(view);

    QObject::connect(contents, &QTreeWidget::currentItemChanged, view, [view](const QTreeWidgetItem* row) {
        if (row)
            view->open(row->data(0, addressRole).toUrl());
    });
    QObject::connect(contents, &QTreeWidget::itemClicked, view,
                     [view](const QTreeWidgetItem* row) { view->open(row->data(0, addressRole).toUrl()); });
    QObject::connect(view, &ManualView::opened, contents,
                     [contents](const QUrl& address) { markInContents(*contents, address); });
    view->open(QUrl(manualPages().value(0)));
    view->setFocus();
    return window;
}

} // namespace

void showGuide(QWidget* parent) {
    const auto* view = parent ? parent->findChild<ManualView*>() : nullptr;
    QWidget* window = view ? view->window() : makeGuideWindow(parent);
    window->setWindowState(window->windowState() & ~Qt::WindowMinimized);
    window->show();
    window->raise();
    window->activateWindow();
}

} // namespace evensides
