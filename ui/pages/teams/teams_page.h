#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace evensides {

class Advice;
class BlankPage;
class Notice;
class RequestPanel;
class SwapBar;
class TrustBadge;
class TeamBoard;
class TeamsReview;
class TeamsToolBar;

/// The teams as cards that can be changed by hand, under a line that says how fair they are.
class TeamsPage : public QWidget {
    Q_OBJECT

public:
    explicit TeamsPage(Document& document, QWidget* parent = nullptr);

    /// For teams that have just taken in a late change.
    void offerFurtherMoves();

Q_SIGNALS:
    void formRequested(evensides::Goal goal);
    /// Fresh teams, as part of the undo step that has this merge key.
    void reformRequested(const QString& undoStep);
    /// The teams of the other divisions stay as they are.
    void divisionRequested(evensides::Goal goal, const QString& division);
    void reviewNamesRequested();
    /// For the status bar, where it takes no room from the cards.
    void hintChanged(const QString& hint);

private:
    void arrange();
    void setUpSearch();
    void refresh();
    void refreshBlankPage();
    void refreshHeading();
    void showChance();
    void showRequestBound(std::optional<int> mostRequests);
    QString hint() const;
    void search(bool next);

    Document& m_document;
    Advice* m_advice;
    QPushButton* m_form;
    BlankPage* m_blank;
    QWidget* m_workbench;
    QLabel* m_summary;
    QLabel* m_chance;
    TrustBadge* m_badge;
    TeamsReview* m_review;
    TeamsToolBar* m_tools;
    QLabel* m_matches;
    QLineEdit* m_search;
    Notice* m_notice;
    TeamBoard* m_board;
    SwapBar* m_swaps;
    RequestPanel* m_requests;
};

} // namespace evensides
