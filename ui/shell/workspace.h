#pragma once

#include "ui/shell/message_bar.h"
#include "ui/shell/window_actions.h"

namespace evensides {

/// What the window shows while a project is open: the Setup panel, and the pages with their message bar.
class Workspace : public QWidget {
public:
    Workspace(Document& document, const WindowActions& actions, QWidget* parent = nullptr);

    PageTabs& pages() const { return *m_pages; }

    void post(const Message& message);
    /// For a message about the project as it is now, which the next change to players, rules, settings or teams ends.
    void postUntilEdit(const Message& message);
    void clearMessage() { m_messages->hide(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Document& m_document;
    PageTabs* m_pages;
    MessageBar* m_messages;
    /// What the message speaks of.
    std::optional<Project> m_subject;
};

} // namespace evensides
