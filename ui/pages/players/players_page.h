#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;

namespace evensides {

class PlayersModel;

/// The roster as a spreadsheet, with its search box and tools.
class PlayersPage : public QWidget {
    Q_OBJECT

public:
    explicit PlayersPage(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void reviewNamesRequested();
    void attendancePasteRequested();

private:
    void showCounts();

    Document& m_document;
    PlayersModel* m_model;
    QLabel* m_counts;
};

} // namespace evensides
