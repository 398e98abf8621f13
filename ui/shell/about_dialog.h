#pragma once

#include <QDialog>

namespace evensides {

QIcon applicationIcon();

/// The version, the licence, and credit for the method and the libraries.
class AboutDialog : public QDialog {
    Q_OBJECT

public:
    explicit AboutDialog(QWidget* parent = nullptr);
};

} // namespace evensides
