#pragma once

#include <QObject>

class QWidget;

namespace evensides {

/// Lets a file be dropped anywhere on a window, even on a view that takes other drops.
class FileDrop : public QObject {
    Q_OBJECT

public:
    explicit FileDrop(QWidget* window);

Q_SIGNALS:
    /// After the drop has ended, so that a dialog does not hold up the program that the file came from.
    void dropped(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* m_window;
};

} // namespace evensides
