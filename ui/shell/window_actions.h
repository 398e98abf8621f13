#pragma once

#include "ui/shell/page_tabs.h"

#include <QAction>

namespace evensides {

/// The window's commands, with their words, icons and keys. The main window decides what they do.
class WindowActions : public QObject {
    Q_OBJECT

public:
    WindowActions(Document& document, QWidget* window);

    /// Enables what makes sense now, and names what undo and redo would do.
    void update(Document& document, bool hasProject, bool running);

    QAction* startEmpty;
    QAction* open;
    QAction* paste;
    QAction* leagueExample;
    QAction* clubExample;
    QAction* classExample;
    QAction* skillsExample;
    QAction* updateFromFile;
    QAction* importRelationships;
    QAction* importResults;
    QAction* save;
    QAction* saveAs;
    QAction* close;
    QAction* quit;

    QAction* undo;
    QAction* redo;
    /// Cut, copy, paste, select all and find, for whatever has the focus.
    QList<QAction*> relayed;
    QAction* pasteAttendance;
    QAction* reviewNames;

    QAction* form;
    QAction* keep;
    QAction* alternative;
    QAction* mix;
    QAction* keepRound;
    QAction* planRounds;
    QAction* stop;
    QAction* embeddingView;
    QAction* exportModel;

    /// By Page.
    QList<QAction*> pages;
    QAction* goToSetup;
    QAction* showSetup;
    /// By Theme.
    QList<QAction*> themes;
    /// Each holds its code as data; the first, which follows the system, an empty one.
    QList<QAction*> languages;
    QAction* guide;
    QAction* about;

private:
    QAction* add(const char* name, const QString& text, const QList<QKeySequence>& keys = {}, const QString& icon = {},
                 const QString& tip = {});
    void addFileActions();
    void addTeamActions();
    void addViewActions();
    void addLanguageActions();

    QWidget* m_window;
};

} // namespace evensides
