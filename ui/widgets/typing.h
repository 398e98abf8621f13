#pragma once

#include <QLineEdit>

namespace evensides {

/// A field whose text is checked when it is left.
class CheckedField : public QLineEdit {
public:
    using QLineEdit::QLineEdit;

    /// The text that it last handed over was not taken.
    bool isRefused() const { return m_refused; }
    void setRefused(bool refused) { m_refused = refused; }

private:
    bool m_refused = false;
};

/// Has a cell or field that is being typed in hand over its value, as if the user had left it. False if it is a
/// `CheckedField` whose value was refused.
bool commitTyping();

} // namespace evensides
