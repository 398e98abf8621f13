#include "ui/tools/page_tools.h"

#include "core/support/text.h"
#include "ui/notice/notice.h"

#include <QAction>
#include <QPushButton>
#include <QShortcut>

namespace evensides {
namespace {

/// Takes its colour each time that it is shown, as the theme may have changed since it was made.
class ProblemLabel : public QLabel {
public:
    using QLabel::QLabel;

protected:
    void showEvent(QShowEvent* event) override {
        QPalette colours;
        colours.setColor(QPalette::WindowText, toneColour(Tone::Bad, parentWidget()->palette()));
        setPalette(colours);
        QLabel::showEvent(event);
    }
};

} // namespace

QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style) {
    if (!action->shortcut().isEmpty()) {
        action->setToolTip(
            Text::tr("%1 (%2)").arg(action->toolTip(), action->shortcut().toString(QKeySequence::NativeText)));
    }
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    button->setIconSize({18, 18});
    button->setFocusPolicy(Qt::TabFocus);
    button->setAccessibleName(action->iconText());
    return button;
}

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

QLabel* problemLabel(QWidget* parent) {
    auto* label = new ProblemLabel(parent);
    label->setObjectName("problem");
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->hide();
    return label;
}

QWidget* unresolvedNotice(const Document& document, QWidget* page, const std::function<void()>& review) {
    auto* notice = new Notice(Tone::Warning, Text::tr("Review names…"), page);
    const auto count = [notice, &document] {
        const int names = static_cast<int>(document.roster().unresolved.size());
        notice->setText(names > 0
                            ? Text::tr("%n name(s) in requests could not be matched with a player.", nullptr, names)
                            : QString());
    };
    count();
    QObject::connect(&document, &Document::changed, notice, count);
    QObject::connect(notice->button(), &QPushButton::clicked, notice, review);
    return notice;
}

} // namespace evensides
