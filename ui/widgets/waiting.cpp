#include "ui/widgets/waiting.h"

#include "core/support/text.h"

#include <QGuiApplication>
#include <QTimer>

namespace evensides {

Waiting::Waiting(QWidget* parent, const QString& activity) : m_progress(activity, Text::tr("Cancel"), 0, 0, parent) {
    m_progress.setWindowTitle(QGuiApplication::applicationDisplayName());
    // Otherwise it shows itself after four seconds, whatever else is open by then.
    m_progress.reset();
    connect(&m_progress, &QProgressDialog::canceled, &m_progress, &QDialog::reject);
}

bool Waiting::exec() {
    constexpr int unnoticedMilliseconds = 300;
    QTimer::singleShot(unnoticedMilliseconds, &m_moment, &QEventLoop::quit);
    if (!m_ended)
        m_moment.exec(QEventLoop::ExcludeUserInputEvents);
    return m_ended || m_progress.exec() == QDialog::Accepted;
}

void Waiting::end() {
    m_ended = true;
    m_moment.quit();
    m_progress.accept();
}

} // namespace evensides
