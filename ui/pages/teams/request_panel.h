#pragma once

#include "ui/pages/teams/request_model.h"

#include <QWidget>

class QLabel;
class QListView;
class QPushButton;

namespace evensides {

/// Beside the board: the refused requests, each with the cheapest swap that would grant it.
class RequestPanel : public QWidget {
    Q_OBJECT

public:
    RequestPanel(Document& document, Advice& advice, QWidget* parent = nullptr);

    /// What no teams can grant, shown above the list; empty if nothing is known.
    void setBound(const QString& sentence);

private:
    void refresh();
    /// Null while no row is selected.
    const RequestModel::Refusal* current() const;
    void updateButton();
    void showCurrent();
    void grantCurrent();

    Document& m_document;
    RequestModel* m_model;
    QLabel* m_bound;
    QLabel* m_across;
    QListView* m_list;
    QLabel* m_allGranted;
    QPushButton* m_grant;
};

} // namespace evensides
