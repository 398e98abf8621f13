#pragma once

#include "ui/shell/main_window.h"
#include "ui/shell/preferences.h"
#include "ui/shell/recovery_bar.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>

#include <deque>

namespace evensides::test {

/// Generous, since it only runs out when something is wrong.
constexpr int patience = 120'000;

/// Plays the user in modal dialogs: each queued answer deals with the next dialog that opens.
class DialogAnswers : public QObject {
public:
    using Answer = std::function<void(QDialog&)>;

    DialogAnswers() { startTimer(5); }

    void next(Answer answer) { m_answers.push_back(std::move(answer)); }
    void accept() {
        next([](QDialog& dialog) { dialog.accept(); });
    }
    /// In a message box, by the button's text.
    void press(const QString& text) {
        next([text](QDialog& dialog) { click(dialog, text); });
    }
    void choose(QMessageBox::StandardButton button) {
        next([button](QDialog& box) {
            QTest::mouseClick(dynamic_cast<QMessageBox&>(box).button(button), Qt::LeftButton);
        });
    }
    void pickFile(const QString& path) {
        next([path](QDialog& dialog) {
            auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
            name->setText(path);
            QTest::keyClick(name, Qt::Key_Return);
        });
    }
    void forget() { m_answers.clear(); }
    bool allUsed() const { return m_answers.empty(); }

    static void click(QWidget& parent, const QString& text) {
        for (QPushButton* button : parent.findChildren<QPushButton*>()) {
            if (button->isVisible() && button->text().remove(u'&') == text)
                return QTest::mouseClick(button, Qt::LeftButton);
        }
        throw std::invalid_argument("no button " + text.toStdString());
    }

    /// Of the last message box.
    QString lastText;
    /// Dialogs that no answer was waiting for; they are cancelled.
    QStringList unexpected;

protected:
    void timerEvent(QTimerEvent* /*event*/) override {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog || dialog->inherits("QProgressDialog"))
            return;
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        if (box)
            lastText = box->text() + u'\n' + box->informativeText();
        if (m_answers.empty()) {
            unexpected.append(box ? lastText : dialog->windowTitle());
            return dialog->reject();
        }
        const Answer answer = m_answers.front();
        m_answers.pop_front();
        answer(*dialog);
    }

private:
    std::deque<Answer> m_answers;
};

/// The real main window on its own document, worked by keys and clicks.
struct WindowDriver {
    explicit WindowDriver(FormingJob::Pipeline pipeline = formTeams) : window(document, std::move(pipeline)) {
        window.resize(1280, 700);
        window.show();
        activate();
    }

    /// With no window manager, nothing gives the focus back after a dialog.
    bool activate() {
        window.activateWindow();
        return QTest::qWaitForWindowActive(&window, patience);
    }
    void press(const char* keys) {
        activate();
        QTest::keySequence(&window, QKeySequence(QLatin1String(keys)));
    }
    void click(const char* objectName) {
        QTest::mouseClick(window.findChild<QPushButton*>(objectName), Qt::LeftButton);
    }
    /// Throws if the menu has no such entry, or a disabled one.
    void chooseFromMenu(const QString& menu, const QString& entry) const {
        const auto named = [](const QWidget* parent, const QString& text) {
            for (QAction* candidate : parent->actions()) {
                if (candidate->isEnabled() && candidate->text().remove(u'&').startsWith(text))
                    return candidate;
            }
            throw std::invalid_argument("no entry " + text.toStdString());
        };
        named(named(window.menuBar(), menu)->menu(), entry)->trigger();
    }
    QAction* action(const char* objectName) const {
        const QList<QAction*> actions = window.actions();
        return *std::ranges::find(actions, QString(objectName), &QAction::objectName);
    }
    bool runEnds() {
        return QTest::qWaitFor([this] { return !window.isForming(); }, patience);
    }
    bool saveEnds() {
        return QTest::qWaitFor([this] { return !window.isSaving(); }, patience);
    }
    /// Presses the keys, and waits until the file is written or has failed.
    void save() {
        press("Ctrl+S");
        saveEnds();
    }
    bool previewShows() {
        return QTest::qWaitFor([this] { return document.showsPreview(); }, patience);
    }
    Page page() const { return window.findChild<PageTabs*>()->current(); }
    /// Of every message bar that shows.
    std::string message() const {
        QString text;
        for (const MessageBar* bar : window.findChildren<MessageBar*>())
            text += bar->text();
        return text.toStdString();
    }

    Document document;
    MainWindow window;
};

} // namespace evensides::test
