#pragma once

#include "ui/document/document.h"
#include "ui/export/export_file.h"

#include <QAction>

namespace evensides {

/// Everything that takes the teams out of the window. The actions are enabled while there are teams and no run is
/// showing its own, and they point out teams that are stale or break a rule before going on.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, QWidget* parent);

    /// In menu order, with separators.
    QList<QAction*> actions() const { return m_actions; }
    /// The one of them that copies the teams as text.
    QAction* copyAction() const { return m_copy; }
    /// The open file, after which exports are named; empty if there is none.
    void setSourcePath(const QString& path) { m_source = path; }

Q_SIGNALS:
    /// Plain text for the status bar.
    void done(const QString& message);

private:
    QAction* add(const char* name, const QString& text, const QString& tip, const std::function<void()>& act);
    void addSeparator();
    void updateEnabled();
    bool confirmTeams();
    ReportOptions reportOptions(bool forFamilies) const;
    void exportFile(ExportFormat format, bool forFamilies);
    void report(const QString& path, const QString& failure);
    void print(bool forFamilies);
    void copyTeams();

    Document& m_document;
    QWidget* m_window;
    QList<QAction*> m_actions;
    QAction* m_copy = nullptr;
    QString m_source;
    /// As last typed for this project.
    std::optional<QString> m_title;
};

} // namespace evensides
