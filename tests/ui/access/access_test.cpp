#include "tests/ui/access/window_tour.h"

#include <QAbstractSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QVBoxLayout>

namespace evensides::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using AccessTest = WindowTest;

/// Such as a spin box's text, a table's header or a search field's clear button: its whole takes the keys.
bool isPartOfControl(const QWidget* widget) {
    const QWidget* whole = widget->parentWidget();
    return widget->focusProxy() || qobject_cast<const QScrollBar*>(widget) ||
           qobject_cast<const QHeaderView*>(widget) || qobject_cast<const QAbstractItemView*>(whole) ||
           qobject_cast<const QLineEdit*>(whole) || qobject_cast<const QTabBar*>(whole);
}

bool isControl(const QWidget* widget) {
    return widget->isVisible() && widget->isEnabled() && !isPartOfControl(widget) &&
           (widget->focusPolicy() != Qt::NoFocus || qobject_cast<const QAbstractButton*>(widget));
}

QString nameOf(const QWidget* control) {
    if (!control->accessibleName().isEmpty())
        return control->accessibleName();
    if (qobject_cast<const QAbstractButton*>(control) || qobject_cast<const QLabel*>(control))
        return control->property("text").toString();
    for (const QLabel* label : control->window()->findChildren<QLabel*>()) {
        if (label->buddy() == control)
            return label->text();
    }
    return {};
}

/// The button of a command that has keys, or a choice in a group, which the arrows reach.
bool hasOtherKeys(const QWidget* control) {
    const auto* tool = qobject_cast<const QToolButton*>(control);
    const auto* button = qobject_cast<const QAbstractButton*>(control);
    return (tool && tool->defaultAction() && !tool->defaultAction()->shortcut().isEmpty()) ||
           (button && (button->autoExclusive() || button->group()) && !button->isChecked());
}

/// Presses Tab until the focus comes round again. A sheet takes one press for each cell.
QList<QWidget*> tabStops(QWidget& window) {
    constexpr int mostPresses = 2000;
    QList<QWidget*> stops;
    for (int press = 0; press < mostPresses; ++press) {
        QTest::keyClick(window.focusWidget() ? window.focusWidget() : &window, Qt::Key_Tab);
        QWidget* reached = window.focusWidget();
        if (stops.endsWith(reached))
            continue;
        if (stops.contains(reached))
            break;
        stops.append(reached);
    }
    return stops;
}

std::vector<std::string> barriers(QWidget& window) {
    const QList<QWidget*> stops = tabStops(window);
    std::vector<std::string> found;
    for (QWidget* control : window.findChildren<QWidget*>()) {
        if (control->window() != &window || !isControl(control))
            continue;
        const QString name = nameOf(control);
        const QString which =
            QStringLiteral("%1 '%2' in %3")
                .arg(control->metaObject()->className(), name, control->parentWidget()->metaObject()->className());
        if (name.isEmpty())
            found.push_back("no name: " + which.toStdString());
        if (!stops.contains(control) && !hasOtherKeys(control))
            found.push_back("out of Tab's reach: " + which.toStdString());
    }
    return found;
}

void expectNoBarriers(QWidget& window, const QString& place) {
    for (const std::string& barrier : barriers(window))
        ADD_FAILURE() << qPrintable(place) << ": " << barrier;
}

TEST_F(AccessTest, TheWalkFindsANamelessControlAndOneThatTabSkips) {
    QWidget window;
    auto* column = new QVBoxLayout(&window);
    auto* skipped = new QPushButton("Skipped");
    skipped->setFocusPolicy(Qt::ClickFocus);
    for (QWidget* control : QList<QWidget*>{new QLineEdit, new QPushButton("Fine"), skipped})
        column->addWidget(control);
    window.show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window, patience));
    EXPECT_THAT(barriers(window), ElementsAre(HasSubstr("no name: QLineEdit"), HasSubstr("reach: QPushButton 'Skip")));
}

TEST_F(AccessTest, EveryControlOfEveryPageHasANameAndAKeyboardRoute) {
    WindowTour(answers, expectNoBarriers).pages();
}

TEST_F(AccessTest, SoHasEveryControlOfAClubWithJobs) {
    WindowTour(answers, expectNoBarriers).club();
}

TEST_F(AccessTest, SoHasEveryControlOfAComparison) {
    WindowTour(answers, expectNoBarriers).comparison();
}

TEST_F(AccessTest, SoHasEveryControlOfEveryDialog) {
    WindowTour(answers, expectNoBarriers).dialogs();
}

} // namespace
} // namespace evensides::test
