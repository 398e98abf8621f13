#pragma once

#include "core/io/table/table.h"
#include "core/io/table/worksheet.h"
#include "core/io/table/zip_archive.h"

namespace evensides {

/// An .xlsx file. Formulas give the values that were saved with them. Everything here may throw InputError.
class Workbook {
public:
    explicit Workbook(const QByteArray& bytes);

    /// The visible sheets first.
    QStringList sheetNames() const;
    /// By name, or by its number in `sheetNames` from 1; empty for the first.
    SourceTable readSheet(const QString& sheet, int rowLimit = limits::rosterRows);

private:
    struct Sheet {
        QString name;
        QString part;
        bool hidden = false;
        bool inFront = false;
    };

    void readSharedStrings(const QString& part);
    void readStyles(const QString& part);
    const Sheet& findSheet(const QString& sheet) const;

    ZipArchive m_archive;
    QList<Sheet> m_sheets;
    xlsx::SharedParts m_shared;
};

} // namespace evensides
