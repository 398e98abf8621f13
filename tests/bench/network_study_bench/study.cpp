#include "tests/bench/network_study_bench/study.h"

#include "core/embed/training/train_embedding.h"
#include "core/metrics/statistics.h"
#include "core/support/error.h"

#include <QTextStream>

#include <cmath>

namespace evensides::study {

void Results::add(const QString& row, const QString& column, double value) {
    if (!m_rows.contains(row))
        m_rows.append(row);
    if (!m_columns.contains(column))
        m_columns.append(column);
    m_values[{row, column}].push_back(value);
}

double Results::mean(const QString& row, const QString& column) const {
    return statistics::mean(m_values.value({row, column}));
}

void Results::print(const QString& title) const {
    QTextStream out(stdout);
    out << "\n| " << title << " | " << m_columns.join(" | ") << " |\n|"
        << QString("---|").repeated(m_columns.size() + 1);
    for (const QString& row : m_rows) {
        out << "\n| " << row << " |";
        for (const QString& column : m_columns) {
            const std::vector<double> values = m_values.value({row, column});
            const auto count = static_cast<double>(values.size());
            if (count > 0)
                out << QString::asprintf(" %.3f", statistics::mean(values));
            if (count > 1)
                out << QString::asprintf(" ± %.3f", std::sqrt(statistics::variance(values) / (count - 1)));
            out << " |";
        }
    }
    out << '\n';
}

QString nameOf(EmbeddingKind kind) {
    if (kind == EmbeddingKind::None)
        return "No network";
    return kind == EmbeddingKind::Gcn ? "GCN" : "GAT";
}

Project seeded(const Study& study, int seed) {
    Project project = study.project;
    project.settings.seed = seed;
    return project;
}

EmbeddingPtr trainFor(const Project& project, const Recipe& recipe) {
    const EmbeddingResult result =
        trainEmbedding(project.roster, project.settings, {}, NetworkLibrary::installed(), recipe);
    if (!result.failure.isEmpty())
        throw UserError(result.failure);
    return result.embedding;
}

} // namespace evensides::study
