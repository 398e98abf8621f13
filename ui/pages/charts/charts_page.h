#pragma once

#include "ui/charts/division_view.h"
#include "ui/charts/teams_in_view.h"
#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;
class QStackedLayout;

namespace evensides {

class BlankPage;
class ChartView;
class DivisionBox;

/// Shows why the teams are fair, one chart at a time. Only the chart in view is ever worked out.
class ChartsPage : public QWidget {
    Q_OBJECT

public:
    explicit ChartsPage(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void formRequested(evensides::Goal goal);

private:
    QWidget* createEmptyState();
    QWidget* createCharts();
    void refresh();
    /// Lists the charts that the roster has something for; false if there are none.
    bool offerCharts();
    ChartPtr makeChart(const DivisionPart& part);
    void offerTeams(const Lineup& lineup);

    Document& m_document;
    std::optional<Yardstick> m_snake;
    /// The division that the yardstick is of.
    QString m_snakeDivision;
    std::optional<bool> m_hasCategories;
    QStringList m_offeredTeams;

    QStackedLayout* m_states;
    BlankPage* m_blank = nullptr;
    QPushButton* m_form = nullptr;
    DivisionBox* m_division = nullptr;
    QListWidget* m_list = nullptr;
    QLabel* m_rangeLabel = nullptr;
    QComboBox* m_range = nullptr;
    QLabel* m_highlightLabel = nullptr;
    QComboBox* m_highlight = nullptr;
    QPushButton* m_formAgain = nullptr;
    QScrollArea* m_scroll = nullptr;
    ChartView* m_view = nullptr;
};

} // namespace evensides
