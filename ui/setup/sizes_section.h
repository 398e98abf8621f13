#pragma once

#include "ui/setup/setup_section.h"

class QLineEdit;
class QSpinBox;
class QToolButton;

namespace evensides {

class ToneLabel;

/// How many teams and how large, with a sentence that says what comes of it.
class SizesSection : public SetupSection {
    Q_OBJECT

public:
    explicit SizesSection(Document& document, QWidget* parent = nullptr);

    /// Shows or hides the button that names the teams beforehand.
    void offerNames(bool offered);
    /// Selects the number or the exact sizes, ready to be typed over.
    void focusNumber();

private:
    void refresh();
    void refreshSentence();
    void switchMode(int mode);
    void setSizing(const TeamSizing& sizing);

    QToolButton* m_names;
    QComboBox* m_mode;
    QSpinBox* m_number;
    QLineEdit* m_sizes;
    ToneLabel* m_sentence;
    QComboBox* m_basis;
};

} // namespace evensides
