#include "ui/shell/window_menus.h"

#include "core/support/text.h"
#include "ui/document/document.h"
#include "ui/shell/preferences.h"
#include "ui/style/buttons.h"
#include "ui/style/style.h"
#include "ui/widgets/action_buttons.h"
#include "ui/widgets/labels.h"

#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QPushButton>
#include <QToolBar>

namespace evensides {
namespace {

void addGroups(QMenu* menu, const QList<QList<QAction*>>& groups) {
    for (const QList<QAction*>& group : groups) {
        if (!menu->isEmpty())
            menu->addSeparator();
        menu->addActions(group);
    }
}

QAction* submenu(QMenu* parent, const QString& title, const QList<QAction*>& actions) {
    auto* menu = new QMenu(title, parent);
    menu->addActions(actions);
    return menu->menuAction();
}

QAction* recentMenu(QMenu* parent, ProjectFiles& files) {
    auto* menu = new QMenu(Text::tr("Open &recent"), parent);
    QObject::connect(parent, &QMenu::aboutToShow, &files, [menu, &files] {
        const QStringList paths = preferences::recentFiles();
        menu->clear();
        menu->setEnabled(!paths.isEmpty());
        for (const QString& path : paths) {
            const QString shown = menu->fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 480);
            menu->addAction(plainActionText(shown), &files, [&files, path] { files.open(path); });
        }
        menu->addSeparator();
        menu->addAction(Text::tr("&Clear this list"), &preferences::clearRecentFiles);
    });
    return menu->menuAction();
}

} // namespace

void addMenus(QMainWindow& window, const WindowActions& actions, QMenu* exports, ProjectFiles& files) {
    QMenuBar* bar = window.menuBar();
    QMenu* file = bar->addMenu(Text::tr("&File"));
    addGroups(file,
              {{actions.startEmpty, actions.paste, actions.open, recentMenu(file, files),
                submenu(file, Text::tr("Open e&xample"),
                        {actions.leagueExample, actions.clubExample, actions.classExample, actions.skillsExample})},
               {actions.updateFromFile, actions.importRelationships, actions.importResults},
               {actions.save, actions.saveAs, exports->menuAction()},
               {actions.close, actions.quit}});
    addGroups(bar->addMenu(Text::tr("&Edit")),
              {{actions.undo, actions.redo}, actions.relayed, {actions.pasteAttendance, actions.reviewNames}});
    QMenu* teams = bar->addMenu(Text::tr("&Teams"));
    addGroups(teams, {{actions.form, actions.keep, actions.alternative, actions.mix},
                      {actions.keepRound, actions.planRounds},
                      {actions.stop},
                      {submenu(teams, Text::tr("A&dvanced"), {actions.embeddingView, actions.exportModel})}});
    QMenu* view = bar->addMenu(Text::tr("&View"));
    addGroups(view, {actions.pages,
                     {actions.goToSetup, actions.showSetup, submenu(view, Text::tr("&Theme"), actions.themes),
                      submenu(view, Text::tr("&Language"), actions.languages)}});
    addGroups(bar->addMenu(Text::tr("&Help")), {{actions.guide, actions.about}});
}

QToolBar* addToolBar(QMainWindow& window, const Document& document, const WindowActions& actions, QMenu* exports,
                     QAction* copyTeams) {
    QToolBar* bar = window.addToolBar(Text::tr("Toolbar"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setContentsMargins(4, 0, 6, 0);
    bar->addActions({actions.open, actions.save});
    bar->addSeparator();
    bar->addActions({actions.undo, actions.redo});

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);

    auto* exportButton = new QPushButton(exports->icon(), exports->menuAction()->iconText());
    exportButton->setMenu(exports);
    QObject::connect(exports->menuAction(), &QAction::enabledChanged, exportButton, &QWidget::setEnabled);
    QPushButton* form = actionPushButton(actions.form);
    form->setObjectName(QStringLiteral("formButton"));
    makePrimary(form);
    QFont bold = form->font();
    bold.setWeight(QFont::DemiBold);
    form->setFont(bold);
    form->setMinimumWidth(form->sizeHint().width() + 40);
    const auto add = [bar](QPushButton* button) {
        button->setMinimumHeight(button->sizeHint().height() + 4);
        return bar->addWidget(button);
    };
    QAction* weeklyPaste = add(actionPushButton(actions.pasteAttendance));
    add(form);
    QAction* weeklyCopy = add(actionPushButton(copyTeams));
    add(exportButton);

    const auto offerWeeklyTools = [&document, weeklyPaste, weeklyCopy] {
        for (QAction* tool : {weeklyPaste, weeklyCopy})
            tool->setVisible(!document.roster().season.rounds.isEmpty());
    };
    offerWeeklyTools();
    QObject::connect(&document, &Document::changed, bar, offerWeeklyTools);
    return bar;
}

} // namespace evensides
