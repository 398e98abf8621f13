#pragma once

#include "ui/shell/window_actions.h"

class QVBoxLayout;

namespace evensides {

/// What the window shows while no project is open: every way to begin.
class StartScreen : public QWidget {
    Q_OBJECT

public:
    explicit StartScreen(const WindowActions& actions, QWidget* parent = nullptr);

Q_SIGNALS:
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    static QLayout* makeHeader();
    void listRecentFiles();

    QVBoxLayout* m_recent;
};

} // namespace evensides
