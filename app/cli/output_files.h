#pragma once

#include "app/cli/arguments.h"
#include "ui/export/export_rounds.h"

namespace evensides::cli {

/// The files named by --out.
class OutputFiles {
public:
    /// Looks for trouble before the long work. Throws InputError for a wrong suffix or for a file that is also an
    /// input, and WriteError for a place that cannot be written to.
    explicit OutputFiles(const Arguments& arguments);

    /// These try every file and report each failure; false if there was one. Without teams, only a model is written.
    [[nodiscard]] bool write(const Project& project, const FormResult& result) const;
    [[nodiscard]] bool write(const Comparison& comparison) const;
    [[nodiscard]] bool write(const Project& project, RoundsOrder order) const;

private:
    bool writeEach(const std::function<void(const QString&)>& writeOne) const;

    QStringList m_paths;
    ExportOptions m_options;
};

} // namespace evensides::cli
