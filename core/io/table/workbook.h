#pragma once

#include "core/io/table/sheet_builder.h"

#include <memory>

namespace evensides {

/// A file with sheets. Formulas give the values that were saved with them. Everything here may throw InputError.
class Workbook {
public:
    virtual ~Workbook() = default;

    /// The visible sheets first.
    QStringList sheetNames() const;
    /// By name, or by its number in `sheetNames` from 1; empty for the first.
    SourceTable readSheet(const QString& sheet, int rowLimit = limits::rosterRows);

protected:
    struct Tab {
        QString name;
        bool hidden = false;
        bool inFront = false;
    };

    /// In the file's order.
    void addTab(const Tab& tab) { m_tabs << tab; }

private:
    /// `tab` counts the calls of `addTab` from 0.
    virtual void readCells(qsizetype tab, SheetBuilder& builder) = 0;

    QList<qsizetype> listedTabs() const;
    qsizetype findTab(const QString& sheet) const;

    QList<Tab> m_tabs;
};

/// An .xlsx, .ods or .xls file, by its content; null for bytes that do not start as one of them does.
std::unique_ptr<Workbook> openWorkbook(const QByteArray& bytes);

[[noreturn]] void throwDamagedWorkbook();
[[noreturn]] void throwLockedWorkbook();
[[noreturn]] void throwNoWorkbook();

} // namespace evensides
