#pragma once

#include "tests/ui/document/random_edit.h"
#include "tests/ui/shell/window_driver.h"

namespace evensides::test {

/// A restless user: edits, turns pages, starts and stops runs, undoes, reopens the project and closes the window,
/// without waiting for anything to finish.
class Soak {
public:
    Soak(QString projectPath, std::uint64_t seed) : m_path(std::move(projectPath)), m_random(seed) { openWindow(); }

    void step() {
        const int roll = m_random.below(100);
        if (roll < 35) {
            user->document.edit("Edit", [this](Project& project) { editAtRandom(project, m_random); });
        } else if (roll < 50) {
            user->press(
                m_random.pick(std::array{"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5", "Ctrl+6", "Ctrl+7"}));
        } else if (roll < 70) {
            user->press(m_random.pick(std::array{"F5", "F5", "Shift+F5", "F6", "F7", "F8"}));
            runs += user->window.isForming() ? 1 : 0;
        } else if (roll < 80) {
            user->press("Ctrl+.");
            user->runEnds();
        } else if (roll < 94) {
            user->press(m_random.chance(0.7) ? "Ctrl+Z" : "Ctrl+Y");
        } else if (roll < 97) {
            agreeToLoseEverything();
            user->window.open(m_path);
        } else {
            agreeToLoseEverything();
            user->window.close();
            answers.forget();
            openWindow();
        }
        answers.forget();
        QTest::qWait(m_random.below(8));
    }

    DialogAnswers answers;
    std::unique_ptr<WindowDriver> user;
    int runs = 0;

private:
    /// The questions about a run and about unsaved changes, whichever of them come.
    void agreeToLoseEverything() {
        const auto agree = [](QDialog& dialog) {
            const auto& box = dynamic_cast<QMessageBox&>(dialog);
            for (QAbstractButton* button : box.buttons()) {
                if (box.buttonRole(button) == QMessageBox::DestructiveRole)
                    button->click();
            }
        };
        answers.next(agree);
        answers.next(agree);
    }

    void openWindow() {
        user.reset();
        user = std::make_unique<WindowDriver>();
        user->window.open(m_path);
    }

    QString m_path;
    Random m_random;
};

} // namespace evensides::test
