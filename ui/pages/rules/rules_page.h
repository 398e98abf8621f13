#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QTreeView;

namespace evensides {

class BlankPage;
class ConflictPanel;
class JobList;
class Notice;
class RuleListModel;

/// The hard rules as sentences, how the teams stand with each, and the conflict of the last run.
class RulesPage : public QWidget {
    Q_OBJECT

public:
    explicit RulesPage(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void formRequested(evensides::Goal goal);

private:
    void setUpList();
    QBoxLayout* createHeading();
    void refresh();
    void refreshSuggestions();
    void updateActions();
    QSet<RuleId> selectedRules() const;
    QList<PlayerId> selectedPlayers() const;
    void openDialog(const RuleTerms& start, std::optional<RuleId> edited = {});
    void editCurrent();
    void switchSelected();
    void removeSelected();

    Document& m_document;
    RuleListModel* m_model;
    QLabel* m_tally;
    ConflictPanel* m_conflict;
    Notice* m_formAgain;
    JobList* m_jobs;
    QTreeView* m_list;
    QWidget* m_firstSteps;
    QWidget* m_nextSteps;
    BlankPage* m_blank;
    QAction* m_edit = nullptr;
    QAction* m_switch = nullptr;
    QAction* m_remove = nullptr;
};

} // namespace evensides
