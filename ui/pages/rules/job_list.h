#pragma once

#include "ui/document/document.h"
#include "ui/widgets/notice.h"

class QGridLayout;

namespace evensides {

/// The rules that come from the roster's columns, and how the teams stand with each. Hidden while there are none.
class JobList : public TintedPanel {
    Q_OBJECT

public:
    explicit JobList(Document& document, QWidget* parent = nullptr);

    void refresh();

private:
    Document& m_document;
    QGridLayout* m_lines;
};

} // namespace evensides
