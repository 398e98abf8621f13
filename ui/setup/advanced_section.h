#pragma once

#include "ui/setup/setup_section.h"

class QFormLayout;

namespace evensides {

/// The settings in the paper's terms.
class AdvancedSection : public SetupSection {
    Q_OBJECT

public:
    explicit AdvancedSection(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void embeddingViewRequested();
    void lpExportRequested();

private:
    void addMethods();
    void addEffort();
    /// `show` gives the index of the option in force, and `choose` puts an option in force.
    void addChoice(const QString& name, const QStringList& options, const QString& explanation,
                   const std::function<int(const Settings&)>& show, const std::function<void(Settings&, int)>& choose);

    QFormLayout* m_form;
};

} // namespace evensides
