#pragma once

#include "ui/document/document.h"

#include <QWidget>

#include <array>

class QStackedLayout;
class QTabBar;

namespace evensides {

enum class Page { Players, Relationships, Rules, Teams, Charts, Compare, Season };
constexpr int pageCount = 7;

/// The pages under their tabs. Each is built when it is first turned to.
class PageTabs : public QWidget {
    Q_OBJECT

public:
    explicit PageTabs(Document& document, QWidget* parent = nullptr);

    /// Between the tabs and the page, so that the tabs stay put when it comes and goes.
    void addBanner(QWidget* banner);

    static QString title(Page page);
    Page current() const;
    void turnTo(Page page);
    /// Puts the keyboard on the page's main control.
    void focusPage();
    /// A comparison lives in its page, and not in the document.
    bool holdsComparison() const;
    bool isComparing() const;
    /// Asks how many, and plans them on the Season page.
    void planRounds();
    bool isPlanning() const;
    /// On the Teams page.
    void offerFurtherMoves();

Q_SIGNALS:
    void turned(evensides::Page page);
    void seasonOffered(bool offered);
    void formRequested(evensides::Goal goal);
    void reformRequested(const QString& undoStep);
    void divisionRequested(evensides::Goal goal, const QString& division);
    void reviewNamesRequested();
    void attendancePasteRequested();
    void resultsImportRequested();
    /// A line of help from the page on show; empty if it has none.
    void hintChanged(const QString& hint);

private:
    void showCurrent();
    /// The Season page has a tab only while it has something to show.
    void offerSeason();
    QWidget* build(Page page);
    template <class PageWidget>
    QWidget* build();

    Document& m_document;
    QTabBar* m_tabs;
    QStackedLayout* m_stack;
    std::array<QWidget*, pageCount> m_pages{};
    /// What each page named as its focus proxy, if anything.
    std::array<QWidget*, pageCount> m_mainControls{};
    std::array<QString, pageCount> m_hints;
};

} // namespace evensides
