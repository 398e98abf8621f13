#pragma once

#include <QEventLoop>
#include <QProgressDialog>

namespace evensides {

/// For the few things that the user must wait for: keeps the window painting, but deaf to keys and clicks, and says
/// what is going on if that takes a while.
class Waiting : public QObject {
public:
    Waiting(QWidget* parent, const QString& activity);

    /// Returns once `end` has been called, or with false if the user stops waiting.
    bool exec();
    void end();

private:
    QEventLoop m_moment;
    QProgressDialog m_progress;
    bool m_ended = false;
};

} // namespace evensides
