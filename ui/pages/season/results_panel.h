#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;
class QTableView;

namespace evensides {

class ResultsModel;

/// How results have moved each rating, with the switch for that, and the way to import a log.
class ResultsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPanel(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void importRequested();

private:
    void setUpTable();
    void refresh();
    QString explanation() const;

    Document& m_document;
    ResultsModel* m_model;
    QCheckBox* m_follow;
    QPushButton* m_remove;
    QLabel* m_explanation;
    QTableView* m_table;
};

} // namespace evensides
