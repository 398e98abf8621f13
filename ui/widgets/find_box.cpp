#include "ui/widgets/find_box.h"

#include "ui/style/style.h"

#include <QShortcut>

namespace evensides {

QLineEdit* findBox(const QString& prompt, QWidget* page) {
    auto* box = new QLineEdit(page);
    box->setObjectName("find");
    box->setPlaceholderText(prompt);
    box->setAccessibleName(prompt);
    box->setClearButtonEnabled(true);
    box->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    box->setMinimumWidth(7 * box->fontMetrics().height());
    box->setMaximumWidth(13 * box->fontMetrics().height());
    new QShortcut(QKeySequence::Find, page, box, [box] {
        box->setFocus();
        box->selectAll();
    });
    new QShortcut(Qt::Key_Escape, box, box, &QLineEdit::clear, Qt::WidgetShortcut);
    return box;
}

} // namespace evensides
