#pragma once

#include <QWidget>

class QLabel;

namespace evensides {

/// What a page shows while it has nothing else: a picture, a title, an explanation and the next step.
class BlankPage : public QWidget {
public:
    BlankPage(QString iconName, QWidget* nextStep, QWidget* parent = nullptr);

    void setText(const QString& title, const QString& explanation);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_iconName;
    QWidget* m_picture;
    QLabel* m_title;
    QLabel* m_explanation;
};

} // namespace evensides
