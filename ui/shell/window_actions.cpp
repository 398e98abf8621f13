#include "ui/shell/window_actions.h"

#include "ui/document/keep_teams.h"
#include "ui/language/language.h"
#include "ui/shell/key_relay.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QActionGroup>

namespace evensides {
namespace {

/// As in "F5; Ctrl+R".
QList<QKeySequence> keysOf(const QString& text) {
    return QKeySequence::listFromString(text);
}

/// The platform's keys, and one that people try anyway.
QList<QKeySequence> keysFor(QKeySequence::StandardKey standard, const QKeySequence& also) {
    QList<QKeySequence> keys = QKeySequence::keyBindings(standard);
    if (!keys.contains(also))
        keys.append(also);
    return keys;
}

void nameStep(QAction* action, bool possible, const QString& step, const QString& pattern) {
    action->setEnabled(possible);
    const bool named = possible && !step.isEmpty();
    action->setText(named ? pattern.arg(plainActionText(step)) : action->iconText());
    action->setToolTip(plainTooltip(named ? QString(pattern).remove(u'&').arg(step) : action->iconText()));
}

} // namespace

WindowActions::WindowActions(Document& document, QWidget* window) : m_window(window) {
    addFileActions();
    undo = add("undo", tr("&Undo"), {QKeySequence::Undo}, "edit-undo");
    redo = add("redo", tr("&Redo"), keysFor(QKeySequence::Redo, QKeySequence("Ctrl+Y")), "edit-redo");
    relayed = {relayAction(tr("Cu&t"), QKeySequence::Cut, window), relayAction(tr("&Copy"), QKeySequence::Copy, window),
               relayAction(tr("&Paste"), QKeySequence::Paste, window),
               relayAction(tr("Select &all"), QKeySequence::SelectAll, window),
               relayAction(tr("&Find"), QKeySequence::Find, window)};
    pasteAttendance = add("pasteAttendance", tr("Paste &who is coming"), keysOf("F4"), "file-paste",
                          tr("Tick those named in a copied message or list, and untick the rest"));
    reviewNames = add("reviewNames", tr("Review &names…"), {}, {}, tr("Say who is meant by unclear requests"));
    addTeamActions();
    keepRound = new KeepTeamsAction(document, this);
    keepRound->setShortcuts(keysOf("F8"));
    m_window->addAction(keepRound);
    addViewActions();
    addLanguageActions();
    guide = add("guide", tr("Coach’s &guide"), keysFor(QKeySequence::HelpContents, QKeySequence("F1")));
    about = add("about", tr("&About Evensides"));
    about->setMenuRole(QAction::AboutRole);
}

QAction* WindowActions::add(const char* name, const QString& text, const QList<QKeySequence>& keys, const QString& icon,
                            const QString& tip) {
    auto* action = new QAction(text, this);
    action->setObjectName(QLatin1String(name));
    action->setShortcuts(keys);
    action->setStatusTip(tip);
    action->setIconText(action->iconText().remove(u'…'));
    const QString words = tip.isEmpty() ? action->iconText() : tip;
    action->setToolTip(
        keys.isEmpty() ? words : QStringLiteral("%1 (%2)").arg(words, keys[0].toString(QKeySequence::NativeText)));
    if (!icon.isEmpty())
        action->setIcon(themedIcon(icon));
    m_window->addAction(action);
    return action;
}

void WindowActions::addFileActions() {
    startEmpty = add("startEmpty", tr("&New roster"), {QKeySequence::New}, "file-new");
    open = add("open", tr("&Open…"), {QKeySequence::Open}, "file-open", tr("Open a spreadsheet or a saved project"));
    paste = add("pasteRoster", tr("New from clip&board"), keysOf("Ctrl+Shift+V"), "file-paste");
    leagueExample = add("leagueExample", tr("Youth league"), {}, "example-league");
    clubExample = add("clubExample", tr("Football club"), {}, "example-club");
    classExample = add("classExample", tr("School class"), {}, "example-class");
    skillsExample = add("skillsExample", tr("Five skills"), {}, "example-network");
    updateFromFile = add("updateFromFile", tr("&Update from file…"), keysOf("Ctrl+U"), {},
                         tr("Bring in a newer list, and keep your edits, rules and teams"));
    importRelationships = add("importRelationships", tr("&Import relationships…"), {}, {},
                              tr("Add requests from a list of pairs, a matrix or nomination columns"));
    importResults = add("importResults", tr("Import resul&ts…"), {}, {}, tr("Let a log of games correct the ratings"));
    save = add("save", tr("&Save"), {QKeySequence::Save}, "file-save", tr("Save players, rules, settings and teams"));
    saveAs = add("saveAs", tr("Save &as…"), keysFor(QKeySequence::SaveAs, QKeySequence("Ctrl+Shift+S")));
    close = add("closeProject", tr("&Close"), keysOf("Ctrl+W"));
    quit = add("quit", tr("&Quit"), keysOf("Ctrl+Q"));
    quit->setMenuRole(QAction::QuitRole);
}

void WindowActions::addTeamActions() {
    form = add("form", tr("&Form teams"), keysOf("F5; Ctrl+R"), "run-form", tr("Form new teams; locked players stay"));
    keep = add("keep", tr("&Update with fewest moves"), keysOf("Shift+F5"), {},
               tr("Fit in newcomers and changes, and move as few players as fairness allows"));
    alternative = add("alternative", tr("&Another option"), keysOf("F6"), "team-another",
                      tr("Find different teams that are about as fair"));
    mix = add("mix", tr("&Mix up from these teams"), keysOf("F7"), "team-mix", tr("Give everyone new team-mates"));
    stop =
        add("stop", tr("&Stop"), keysOf("Ctrl+.; Shift+Esc"), "run-stop", tr("Stop, and keep the best teams so far"));
    planRounds = add("planRounds", tr("&Plan rounds…"), {}, {}, tr("Several rounds at once, with few repeated pairs"));
    embeddingView = add("embeddingView", tr("&Embedding view…"));
    exportModel = add("exportModel", tr("Export &LP model…"));
}

void WindowActions::addViewActions() {
    auto* pageGroup = new QActionGroup(this);
    for (int page = 0; page < pageCount; ++page) {
        const QList<QKeySequence> keys = keysOf(QStringLiteral("Ctrl+%1").arg(page + 1));
        pages.append(pageGroup->addAction(add("page", PageTabs::title(static_cast<Page>(page)), keys)));
    }
    goToSetup = add("goToSetup", tr("&Go to Setup"), keysOf("Ctrl+T"));
    showSetup = add("showSetup", tr("&Setup panel"), keysOf("F9"));
    auto* themeGroup = new QActionGroup(this);
    for (const QString& theme : {tr("As the &system"), tr("&Light"), tr("&Dark")})
        themes.append(themeGroup->addAction(add("theme", theme)));
    for (QAction* action : pages + themes + QList{showSetup})
        action->setCheckable(true);
    showSetup->setChecked(true);
}

void WindowActions::addLanguageActions() {
    auto* group = new QActionGroup(this);
    const auto offer = [&](const QString& code, const QString& text) {
        languages.append(group->addAction(add("language", text)));
        languages.back()->setData(code);
        languages.back()->setCheckable(true);
    };
    offer(QString(), tr("As the &system"));
    for (const Language& language : evensides::languages()) {
        // The mark keeps a name in another script from turning the line around.
        const QChar mark(m_window->isRightToLeft() ? u'\u200f' : u'\u200e');
        offer(language.code,
              language.machineTranslated ? mark + tr("%1 (machine-translated)").arg(language.name) : language.name);
    }
}

void WindowActions::update(Document& document, bool hasProject, bool running) {
    for (QAction* action : pages + relayed +
                               QList{updateFromFile, importRelationships, save, saveAs, close, embeddingView,
                                     exportModel, goToSetup, showSetup}) {
        action->setEnabled(hasProject);
    }
    importResults->setEnabled(hasProject);
    pasteAttendance->setEnabled(hasProject);
    form->setEnabled(hasProject && !running);
    planRounds->setEnabled(hasProject && !running);
    for (QAction* action : {keep, alternative, mix})
        action->setEnabled(!running && !document.project().lineup.isEmpty());
    stop->setEnabled(running);
    reviewNames->setEnabled(!document.roster().unresolved.isEmpty());

    const QUndoStack& stack = document.undoStack();
    nameStep(undo, stack.canUndo(), stack.undoText(), tr("&Undo: %1"));
    nameStep(redo, stack.canRedo(), stack.redoText(), tr("&Redo: %1"));
}

} // namespace evensides
