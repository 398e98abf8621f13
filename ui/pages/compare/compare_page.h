#pragma once

#include "core/compare/comparison.h"
#include "ui/document/document.h"

#include <QWidget>

#include <functional>

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedWidget;
class QTabBar;

namespace evensides {

class BlankPage;
class CompareJob;
class ComparisonViews;
class DivisionBox;
class RunStrip;
class SweepEditor;
class ToneLabel;
enum class ExportFormat;

/// Forms teams for several values of one setting, or a few options, shows them side by side, and lets the user adopt
/// one.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    explicit ComparePage(Document& document, QWidget* parent = nullptr);

    /// The runs so far; empty before the first comparison.
    const std::optional<Comparison>& comparison() const { return m_comparison; }
    bool isRunning() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* createControls();
    QWidget* createResults();
    void connectJob();

    void startOrStop();
    void startSweep();
    void start(const std::function<Sweep()>& sweep);
    void adopt();
    void exportAs(ExportFormat format);

    void refresh();
    void refreshBlankPage(bool comparable);
    void refreshPresentTeams();
    void refreshNotice(bool outdated);
    void refreshView();
    std::optional<int> runInUse() const;
    bool seeksOptions() const;

    Document& m_document;
    CompareJob* m_job;
    std::optional<Comparison> m_comparison;
    /// Why the last comparison could not start or go on.
    QString m_failure;

    SweepEditor* m_editor = nullptr;
    QPushButton* m_options = nullptr;
    QPushButton* m_start = nullptr;
    QProgressBar* m_progress = nullptr;
    QPushButton* m_export = nullptr;
    ToneLabel* m_notice = nullptr;
    BlankPage* m_blank = nullptr;
    QStackedWidget* m_states = nullptr;
    RunStrip* m_runs = nullptr;
    QTabBar* m_viewTabs = nullptr;
    DivisionBox* m_division = nullptr;
    QPushButton* m_adopt = nullptr;
    ComparisonViews* m_views = nullptr;
    QLabel* m_footnote = nullptr;
};

} // namespace evensides
