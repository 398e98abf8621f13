#pragma once

#include "ui/setup/setup_section.h"

namespace evensides {

/// Whether the teams' times are given or chosen, with the way to give them.
class TimesSection : public SetupSection {
    Q_OBJECT

public:
    explicit TimesSection(Document& document, QWidget* parent = nullptr);
};

} // namespace evensides
