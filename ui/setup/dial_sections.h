#pragma once

#include "ui/setup/setup_section.h"

namespace evensides {

/// Alpha and tiers.
class BalanceSection : public SetupSection {
    Q_OBJECT

public:
    explicit BalanceSection(Document& document, QWidget* parent = nullptr);
};

/// The friends dial, and whether only mutual requests count.
class FriendsSection : public SetupSection {
    Q_OBJECT

public:
    explicit FriendsSection(Document& document, QWidget* parent = nullptr);
};

/// The dial for wishes for a team.
class WishesSection : public SetupSection {
    Q_OBJECT

public:
    explicit WishesSection(Document& document, QWidget* parent = nullptr);
};

/// The dial from even sides to an A, B and C side.
class GradedSection : public SetupSection {
    Q_OBJECT

public:
    explicit GradedSection(Document& document, QWidget* parent = nullptr);
};

} // namespace evensides
