#pragma once

#include "ui/help/manual.h"

#include <QTextBrowser>

namespace evensides {

/// One page of the manual at a time, typeset for reading.
class ManualView : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualView(QWidget* parent = nullptr);

    /// Web addresses go to the system's browser. An address with no page means the present one.
    void open(const QUrl& address);

Q_SIGNALS:
    void opened(const QUrl& address);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void typeset();
    void fitPictures();
    void scrollToHeading(const QString& anchor);

    QString m_page;
};

} // namespace evensides
