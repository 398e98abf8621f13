#pragma once

#include "core/io/table/workbook.h"

namespace evensides {

/// A workbook of Excel 5 to 2003, from the bytes of its compound file. Throws InputError.
std::unique_ptr<Workbook> openXls(const QByteArray& bytes);

} // namespace evensides
