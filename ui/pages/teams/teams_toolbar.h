#pragma once

#include "ui/pages/teams/board_content.h"

#include <QToolBar>

namespace evensides {

/// Other ways to form the teams, and what the board shows. What does not fit goes into the bar's overflow.
class TeamsToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit TeamsToolBar(Document& document, QWidget* parent = nullptr);

    void refresh();
    /// The requests that no teams of these sizes can grant.
    void setUnavoidableRefusals(int count);
    BoardOptions options() const;
    bool wantsRequests() const;

Q_SIGNALS:
    void formRequested(evensides::Goal goal);
    /// `options` or `wantsRequests` may differ.
    void viewChanged();

private:
    QAction* addTool(const char* name, const QString& text, const QString& tip);
    bool hidesRatings() const;
    void offerCategories();

    Document& m_document;
    QAction* m_another;
    QAction* m_mix;
    QAction* m_reform;
    QAction* m_unlock;
    QAction* m_requests;
    QAction* m_hideRatings;
    QAction* m_category;
    QAction* m_divider = nullptr;
    /// Empty until the user chooses; an unset id for no column.
    std::optional<ColumnId> m_chosenCategory;
    int m_unavoidable = 0;
};

} // namespace evensides
