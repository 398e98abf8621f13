#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QTabBar;

namespace evensides {

class ChartView;
class Notice;
class PlanJob;
class RoundsView;

/// The rounds that were kept or are planned, who has played with whom, and the results.
class SeasonPage : public QWidget {
    Q_OBJECT

public:
    explicit SeasonPage(Document& document, QWidget* parent = nullptr);

    void plan(int rounds);
    bool isPlanning() const;
    /// It is planning, or says why that failed, and so is wanted even without a season.
    bool hasNews() const;

Q_SIGNALS:
    void newsChanged();
    void teamsChosen();
    void resultsImportRequested();
    void hintChanged(const QString& hint);

private:
    QLayout* buildViews();
    void askForPlan();
    void showProblem(const QString& problem);
    void refresh();

    Document& m_document;
    PlanJob* m_job;
    QLabel* m_summary;
    QPushButton* m_plan;
    QPushButton* m_export;
    QProgressBar* m_progress;
    QPushButton* m_stop;
    Notice* m_notice;
    QTabBar* m_views;
    RoundsView* m_rounds;
    ChartView* m_chart;
};

} // namespace evensides
